package org.blockline.pipeline.engine.internal.io;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.blockline.exporter.Exporter;
import org.blockline.model.InputException;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.file.Draft;
import org.blockline.support.words.Wording;

/** Writes the results of one job: whole or not at all, and never over a file that the job read. */
public final class Output {
    private static final int BUFFER_BYTES = 1 << 16;

    private final List<Exporter> exporters;
    private final Context context;
    private final Supplier<Set<Path>> inputs;

    /**
     * Writes nothing yet.
     *
     * @param exporters highest ranking first
     * @param inputs the files that the job has read by the time of asking
     */
    public Output(List<Exporter> exporters, Context context, Supplier<Set<Path>> inputs) {
        this.exporters = List.copyOf(exporters);
        this.context = context;
        this.inputs = inputs;
    }

    /** Refuses a file that {@link #write(Result, Path)} could not write. */
    public void check(Class<? extends Result> type, Path file) {
        exporterFor(type, file);
        try {
            draftOf(file).close();
        } catch (IOException e) {
            throw unwritable(file.toString(), e);
        }
    }

    /** Writes in the format of the file's suffix, and gzipped if {@code .gz} follows it. */
    public void write(Result result, Path file) {
        Exporter exporter = exporterFor(result.getClass(), file);
        try (Draft draft = draftOf(file)) {
            try (OutputStream out = FileNames.gzipped(file.toString())
                    ? new GZIPOutputStream(draft.stream(), BUFFER_BYTES)
                    : draft.stream()) {
                export(exporter, result, out);
            }
            context.checkCancelled();
            draft.publish();
        } catch (IOException e) {
            throw unwritable(file.toString(), e);
        }
    }

    /** Writes with the exporter of this id, and leaves the stream open. */
    public void write(Result result, String id, OutputStream out) {
        List<Exporter> able = accepting(result.getClass());
        Exporter exporter = able.stream()
                .filter(candidate -> candidate.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "No exporter " + Wording.quoted(id) + " writes this result. Those that do are "
                                + joined(able.stream().map(Exporter::id)) + "."));
        try {
            export(exporter, result, out);
        } catch (IOException e) {
            throw unwritable("the result", e);
        }
    }

    private void export(Exporter exporter, Result result, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(new Cancellable(out), BUFFER_BYTES);
        try {
            exporter.write(result, buffered, context);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        buffered.flush();
    }

    private Exporter exporterFor(Class<? extends Result> type, Path file) {
        Predicate<Exporter> fits = exporter -> FileNames.hasSuffix(file.toString(), exporter.suffixes());
        List<Exporter> able = accepting(type);
        return able.stream()
                .filter(fits)
                .findFirst()
                .orElseThrow(() -> new InputException("Cannot write " + file + ": "
                        + (exporters.stream().anyMatch(fits)
                                ? "that format cannot hold this result"
                                : "its suffix is unknown")
                        + ". Use one of "
                        + joined(able.stream()
                                .flatMap(exporter -> exporter.suffixes().stream())
                                .map(suffix -> "." + suffix))
                        + "."));
    }

    private List<Exporter> accepting(Class<? extends Result> type) {
        return exporters.stream().filter(exporter -> exporter.accepts(type)).toList();
    }

    private static String joined(Stream<String> words) {
        return words.distinct().sorted().collect(Collectors.joining(", "));
    }

    private Draft draftOf(Path file) throws IOException {
        for (Path input : inputs.get()) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException("Cannot write " + file + ": it is an input of this run. Choose another name.");
            }
        }
        return Draft.of(file);
    }

    private InputException unwritable(String what, IOException failure) {
        context.checkCancelled();
        return new InputException("Cannot write " + what + ": " + FileNames.reason(failure) + ".", failure);
    }

    /** Stops an exporter that does not look out for cancellation, and keeps it from closing the stream. */
    private final class Cancellable extends FilterOutputStream {
        Cancellable(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            context.checkCancelled();
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
