package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.blockline.exporter.Exporter;
import org.blockline.result.Result;
import org.blockline.stage.Context;

/** An exporter whose format is UTF-8 text. */
abstract class TextExporter implements Exporter {
    private final String id;
    private final String description;
    private final List<String> suffixes;
    private final Set<Class<? extends Result>> accepted;

    TextExporter(String id, String description, List<String> suffixes, Set<Class<? extends Result>> accepted) {
        this.id = id;
        this.description = description;
        this.suffixes = suffixes;
        this.accepted = accepted;
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<String> suffixes() {
        return suffixes;
    }

    @Override
    public final boolean accepts(Class<? extends Result> type) {
        return accepted.contains(type);
    }

    @Override
    public final void write(Result result, OutputStream out, Context context) throws IOException {
        if (!accepts(result.getClass())) {
            throw new IllegalArgumentException(
                    id + " cannot write a " + result.getClass().getSimpleName());
        }
        TextOut text = new TextOut(out, context);
        writeText(result, text, context);
        text.flush();
    }

    abstract void writeText(Result result, TextOut out, Context context) throws IOException;
}
