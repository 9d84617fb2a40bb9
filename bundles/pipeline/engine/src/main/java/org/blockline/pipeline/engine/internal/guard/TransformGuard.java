package org.blockline.pipeline.engine.internal.guard;

import org.blockline.model.Network;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;

final class TransformGuard extends Guard<Transform> implements Transform {
    TransformGuard(Provider<Transform> provider) {
        super(provider);
    }

    @Override
    public Network apply(Network network, Context context) {
        try {
            Network made = present(stage.apply(network, context));
            if (made.nodeCount() == 0 && network.nodeCount() > 0) {
                throw provider.invalid("a network without nodes");
            }
            return made;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    /** A broken transform that nobody named must not stop every run. */
    @Override
    public boolean calledFor(Network network, Context context) {
        try {
            return stage.calledFor(network, context);
        } catch (Throwable thrown) {
            context.warn(asWarning(thrown));
            return false;
        }
    }

    @Override
    public int place() {
        try {
            return stage.place();
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}
