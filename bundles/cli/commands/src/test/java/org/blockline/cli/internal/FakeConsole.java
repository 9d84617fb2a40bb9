package org.blockline.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.blockline.command.Console;

/** A console that keeps what is written to it. */
public final class FakeConsole implements Console {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    OutputStream out = new ByteArrayOutputStream();
    Path folder = Path.of("");
    Map<String, String> variables = Map.of();
    boolean terminal;
    private boolean cancelled;

    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public InputStream in() {
        return InputStream.nullInputStream();
    }

    @Override
    public OutputStream out() {
        return out;
    }

    @Override
    public OutputStream err() {
        return err;
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public boolean outIsTerminal() {
        return terminal;
    }

    @Override
    public Optional<String> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    String printed() {
        return ((ByteArrayOutputStream) out).toString(StandardCharsets.UTF_8);
    }

    public String told() {
        return err.toString(StandardCharsets.UTF_8);
    }
}
