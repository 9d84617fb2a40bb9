package org.blockline.pipeline.engine.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.GZIPInputStream;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.InputException;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.file.Draft;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private static final Result RESULT = Results.inspection(Graphs.ringOfCliques(2, 3));

    private final AtomicBoolean cancelled = new AtomicBoolean();
    private final Set<Path> inputs = new HashSet<>();

    @TempDir
    Path folder;

    /** Writes "new", and then does something. */
    private record Plain(Runnable afterwards) implements Exporter {
        @Override
        public String id() {
            return "plain";
        }

        @Override
        public String description() {
            return "Plain.";
        }

        @Override
        public List<String> suffixes() {
            return List.of("out");
        }

        @Override
        public boolean accepts(Class<? extends Result> type) {
            return type == Inspection.class;
        }

        @Override
        public void write(Result result, OutputStream out, Context context) throws IOException {
            out.write("new".getBytes(StandardCharsets.UTF_8));
            out.flush();
            afterwards.run();
        }
    }

    private Output output(Runnable afterwards) {
        Context context = Context.defaults().withWorkers(Workers.of(1, cancelled::get));
        return new Output(List.of(new Plain(afterwards)), context, () -> inputs);
    }

    private void assertRefused(Class<? extends Result> type, Path file, String message) {
        assertThatThrownBy(() -> output(() -> {}).check(type, file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void writesThroughALinkAndGzipsByName() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.out"), Path.of("real"));
        output(() -> {}).write(RESULT, link);
        output(() -> {}).write(RESULT, folder.resolve("a.OUT.gz"));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("real")).hasContent("new");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve("a.OUT.gz")))) {
            assertThat(in).hasContent("new");
        }
    }

    @Test
    void aFailureOrCancellationLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.out"), "old");
        Runnable fullDisk = () -> {
            throw new UncheckedIOException(new IOException("No space left"));
        };
        assertThatThrownBy(() -> output(fullDisk).write(RESULT, file)).hasMessageEndingWith("a.out: No space left.");
        assertThatThrownBy(() -> output(() -> cancelled.set(true)).write(RESULT, file))
                .isInstanceOf(CancellationException.class);
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.out");
    }

    @Test
    void refusesEarlyAndLeavesNoTrace() {
        assertRefused(Inspection.class, folder.resolve("a.doc"), "its suffix is unknown. Use one of .out.");
        assertRefused(Detection.class, folder.resolve("a.out"), "that format cannot hold this result");
        assertRefused(Inspection.class, folder.resolve("none/a.out"), "there is no folder");
        output(() -> {}).check(Inspection.class, folder.resolve("a.out"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void neverWritesOverAnInputByAnyName() throws IOException {
        Path input = Files.writeString(folder.resolve("in.out"), "old");
        inputs.add(input);
        for (Path name : List.of(
                folder.resolve("./in.out"),
                Files.createSymbolicLink(folder.resolve("soft.out"), input),
                Files.createLink(folder.resolve("hard.out"), input))) {
            assertThatThrownBy(() -> output(() -> {}).write(RESULT, name)).hasMessageContaining("it is an input");
        }
        assertThat(input).hasContent("old");
    }

    @Test
    void removesTheDraftsOfKilledRunsAndNoOthers() throws IOException {
        FileTime old = FileTime.fromMillis(0);
        String living = ".blockline-" + ProcessHandle.current().pid() + "-1.part";
        for (String name : List.of(".blockline-2000000000-1.part", living, "notes.part")) {
            Files.setLastModifiedTime(Files.createFile(folder.resolve(name)), old);
        }
        Files.createFile(folder.resolve(".blockline-2000000000-2.part"));

        Draft.of(folder.resolve("a.csv")).close();

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(living, "notes.part", ".blockline-2000000000-2.part");
    }
}
