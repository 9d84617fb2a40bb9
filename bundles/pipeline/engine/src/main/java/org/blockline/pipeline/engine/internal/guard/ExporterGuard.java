package org.blockline.pipeline.engine.internal.guard;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.blockline.exporter.Exporter;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.result.Result;
import org.blockline.stage.Context;

final class ExporterGuard extends Guard<Exporter> implements Exporter {
    private final UnaryOperator<Context> onUse;
    private final Consumer<String> warnings;

    ExporterGuard(Provider<Exporter> provider, UnaryOperator<Context> onUse, Consumer<String> warnings) {
        super(provider);
        this.onUse = onUse;
        this.warnings = warnings;
    }

    @Override
    public List<String> suffixes() {
        return provider.suffixes();
    }

    /** Every exporter is asked about every result, so one that fails here must not stop the others. */
    @Override
    public boolean accepts(Class<? extends Result> type) {
        try {
            return stage.accepts(type);
        } catch (Throwable thrown) {
            warnings.accept(asWarning(thrown));
            return false;
        }
    }

    @Override
    public void write(Result result, OutputStream out, Context context) throws IOException {
        try {
            stage.write(result, out, onUse.apply(context));
        } catch (IOException | UncheckedIOException e) {
            throw e;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }
}
