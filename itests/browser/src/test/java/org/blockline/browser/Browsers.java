package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The reports and the one tab of Chromium that all test classes share, since both are slow to start. */
final class Browsers implements BeforeAllCallback {
    private Shared shared;

    private record Shared(Reports reports, Optional<Tab> tab) implements AutoCloseable {
        @Override
        public void close() throws IOException, InterruptedException {
            if (tab.isPresent()) {
                tab.get().close();
            }
        }
    }

    @Override
    public void beforeAll(ExtensionContext context) {
        shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Shared.class, type -> start(), Shared.class);
    }

    private static Shared start() {
        try {
            Reports reports = new Reports();
            Optional<Path> program = find("browser.path", "chromium", "chromium-browser", "google-chrome");
            return new Shared(
                    reports,
                    program.isPresent()
                            ? Optional.of(new Tab(new Chromium(program.get(), reports.folder())))
                            : Optional.empty());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The program that a system property names, or else the first of these on the PATH. It says so if there is none. */
    static Optional<Path> find(String property, String... names) {
        Stream<Path> onPath = Stream.of(names)
                .flatMap(name -> Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, name)));
        String named = System.getProperty(property);
        Optional<Path> program = (named == null ? onPath : Stream.of(Path.of(named)))
                .filter(Files::isExecutable)
                .findFirst();
        if (program.isEmpty()) {
            String advice =
                    "There is no " + names[0] + " on the PATH. Install it, or name it with -D" + property + "=FILE.";
            assertThat(Boolean.getBoolean("browser.required"))
                    .withFailMessage(advice)
                    .isFalse();
            System.err.println("Skipping the report's tests in that browser. " + advice);
        }
        return program;
    }

    Reports reports() {
        return shared.reports();
    }

    /** Without Chromium, the test is skipped. */
    Tab tab() {
        assumeTrue(shared.tab().isPresent(), "there is no Chromium");
        shared.tab().get().reset();
        return shared.tab().get();
    }
}
