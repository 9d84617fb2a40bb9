package org.blockline.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.blockline.command.Console;

/** The streams of this process. Java cannot tell which of them are terminals, so the start script says. */
final class ProcessConsole implements Console {
    // Unlike System.out, these report a full disk or a closed pipe.
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private final OutputStream err = new FileOutputStream(FileDescriptor.err);
    private volatile boolean cancelled;

    @Override
    public InputStream in() {
        return System.in;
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
    public boolean outIsTerminal() {
        return Boolean.getBoolean("blockline.terminal.out");
    }

    @Override
    public boolean errIsTerminal() {
        return Boolean.getBoolean("blockline.terminal.err");
    }

    @Override
    public int width() {
        int columns = Integer.getInteger("blockline.terminal.width", 0);
        return columns > 0 ? columns : Console.super.width();
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    void print(String text) {
        new PrintStream(out, true, StandardCharsets.UTF_8).print(text);
    }

    void cancel() {
        cancelled = true;
    }
}
