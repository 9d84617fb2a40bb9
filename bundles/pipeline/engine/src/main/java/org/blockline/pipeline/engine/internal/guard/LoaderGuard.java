package org.blockline.pipeline.engine.internal.guard;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.Network;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class LoaderGuard extends Guard<GraphLoader> implements GraphLoader {
    private final UnaryOperator<Context> onUse;
    private final Consumer<String> warnings;

    LoaderGuard(Provider<GraphLoader> provider, UnaryOperator<Context> onUse, Consumer<String> warnings) {
        super(provider);
        this.onUse = onUse;
        this.warnings = warnings;
    }

    @Override
    public List<String> suffixes() {
        return provider.suffixes();
    }

    /** Every loader is asked about every file, so one that fails here must not stop the others. */
    @Override
    public Match recognize(Source source) {
        try {
            return present(stage.recognize(source));
        } catch (Throwable thrown) {
            warnings.accept(asWarning(thrown));
            return Match.NO;
        }
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try {
            return present(stage.load(source, onUse.apply(context)));
        } catch (IOException | UncheckedIOException e) {
            throw e;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        try {
            return present(stage.loadNodes(source, onUse.apply(context)));
        } catch (IOException | UncheckedIOException e) {
            throw e;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}
