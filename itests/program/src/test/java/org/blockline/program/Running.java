package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A process under way. Closing it ends it. */
final class Running implements AutoCloseable {
    /** Only keeps a hung process from holding up the build. */
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path out;
    private final Path err;
    private final Process process;

    Running(ProcessBuilder builder) {
        try {
            out = Files.createTempFile("program", ".out");
            err = Files.createTempFile("program", ".err");
            process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    long pid() {
        return process.pid();
    }

    boolean hasEnded() {
        return !process.isAlive();
    }

    /** Writes to its standard input. */
    void type(String text) {
        try {
            process.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String out() {
        return text(out);
    }

    String err() {
        return text(err);
    }

    /** Fails if the process ends before the condition holds. */
    void await(BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.getAsBoolean()) {
            boolean over = endsWithin(Duration.ofMillis(50)) || System.nanoTime() - deadline > 0;
            if (over && !condition.getAsBoolean()) {
                throw new AssertionError("Waited in vain. Output:\n" + out() + "\nErrors:\n" + err());
            }
        }
    }

    /** Closes its standard input and waits for its end. */
    Outcome finish() {
        try {
            process.getOutputStream().close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        assertThat(endsWithin(PATIENCE)).as("ended; standard error:%n%s", err()).isTrue();
        return new Outcome(process.exitValue(), out(), err());
    }

    private boolean endsWithin(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String text(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        // Asked first, so that it removes its bundle cache.
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
        if (!endsWithin(Duration.ofSeconds(10))) {
            process.destroyForcibly();
        }
        out.toFile().delete();
        err.toFile().delete();
    }
}
