package org.blockline.pipeline.engine.internal.guard;

import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class GeneratorGuard extends Guard<NetworkGenerator> implements NetworkGenerator {
    GeneratorGuard(Provider<NetworkGenerator> provider) {
        super(provider);
    }

    @Override
    public Network generate(Context context) {
        try {
            return present(stage.generate(context));
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}
