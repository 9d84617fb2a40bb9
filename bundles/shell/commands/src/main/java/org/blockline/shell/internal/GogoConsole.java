package org.blockline.shell.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Process;
import org.blockline.command.Console;
import org.jspecify.annotations.Nullable;

/** The streams of one command in a Gogo session, after pipes and redirections. */
final class GogoConsole implements Console {
    /** A shell that knows more about its terminal than Gogo does keeps a {@link Console} in this variable. */
    private static final String HOST = ".console";

    private final CommandSession session;
    private final Process process;
    private final @Nullable Console host;
    private volatile boolean cancelled;

    GogoConsole(CommandSession session, Process process) {
        this.session = session;
        this.process = process;
        this.host = session.get(HOST) instanceof Console console ? console : null;
    }

    @Override
    public InputStream in() {
        return process.in();
    }

    @Override
    public OutputStream out() {
        return process.out();
    }

    @Override
    public OutputStream err() {
        return process.err();
    }

    @Override
    public Path folder() {
        return session.currentDir();
    }

    @Override
    public boolean outIsTerminal() {
        return process.isTty(1) && (host == null ? columns() > 0 : host.outIsTerminal());
    }

    @Override
    public boolean errIsTerminal() {
        return process.isTty(2) && (host == null ? columns() > 0 : host.errIsTerminal());
    }

    @Override
    public int width() {
        int width = host == null ? columns() : host.width();
        return width > 0 ? width : Console.super.width();
    }

    /** Karaf has this variable, which is 0 without a terminal. */
    private int columns() {
        return session.get("COLUMNS") instanceof Number columns ? columns.intValue() : 0;
    }

    @Override
    public boolean cancelled() {
        return cancelled || (host != null && host.cancelled());
    }

    void cancel() {
        cancelled = true;
    }

    void tell(String message) {
        process.err().println("blockline: " + message);
    }
}
