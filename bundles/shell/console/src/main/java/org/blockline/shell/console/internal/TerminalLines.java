package org.blockline.shell.console.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.blockline.command.Console;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** A person at a terminal, with line editing, history and completion. Ctrl-C stops the command, not the shell. */
final class TerminalLines implements Lines, Console {
    private static final int USUAL_ROWS = 24;

    private final Console process;
    private final Terminal terminal;
    private final LineReader reader;
    private volatile @Nullable Interpreter interpreter;
    private volatile boolean cancelled;

    TerminalLines(Console process) throws IOException {
        this.process = process;
        this.terminal = openTerminal();
        if (terminal.getWidth() == 0) {
            // A container's terminal may have no size, and JLine would then show no prompt.
            terminal.setSize(new Size(Console.super.width(), USUAL_ROWS));
        }
        this.reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .appName("blockline")
                .parser(new DefaultParser().escapeChars(new char[] {'\\'}))
                .completer(completer())
                .history(new BestEffortHistory(message -> terminal.writer().println("warning: " + message)))
                .variable(LineReader.HISTORY_FILE, historyFile())
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .build();
        terminal.handle(Terminal.Signal.INT, signal -> interrupt());
    }

    /** JLine looks for its providers through the thread's class loader. */
    private static Terminal openTerminal() throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(Terminal.class.getClassLoader());
        try {
            // Where there is stty, it saves unpacking a native library.
            boolean windows = System.getProperty("os.name").startsWith("Windows");
            return TerminalBuilder.builder()
                    .provider(windows ? "jni" : "exec")
                    .encoding(StandardCharsets.UTF_8)
                    .signalHandler(Terminal.SignalHandler.SIG_DFL)
                    .dumb(true)
                    .build();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private Path historyFile() {
        return process.variable("BLOCKLINE_HISTORY")
                .map(Path::of)
                .orElseGet(() -> Path.of(
                        process.variable("HOME").orElse(System.getProperty("user.home")), ".blockline_history"));
    }

    private Completer completer() {
        Completer files = new Completers.FilesCompleter(() -> current().folder());
        return (asking, line, candidates) -> {
            if (line.wordIndex() > 0) {
                files.complete(asking, line, candidates);
            } else {
                current().commands().forEach(name -> candidates.add(new Candidate(name)));
            }
        };
    }

    private Interpreter current() {
        return Objects.requireNonNull(interpreter);
    }

    private void interrupt() {
        if (cancelled && interpreter != null) {
            current().interrupt();
        }
        cancelled = true;
    }

    @Override
    public void attach(Interpreter attached) {
        interpreter = attached;
        terminal.writer().println("Blockline's shell. Type help for the commands, and exit or Ctrl-D to leave.");
    }

    @Override
    public Optional<String> next() {
        while (true) {
            try {
                StringBuilder command = new StringBuilder(reader.readLine("blockline> "));
                while (Interpreter.isUnfinished(command.toString())) {
                    command.append('\n').append(reader.readLine("> "));
                }
                cancelled = false;
                return Optional.of(command.toString());
            } catch (UserInterruptException e) {
                // Ctrl-C at the prompt drops the line.
            } catch (EndOfFileException e) {
                return Optional.empty();
            }
        }
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    @Override
    public Console console() {
        return this;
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
    public boolean outIsTerminal() {
        return process.outIsTerminal();
    }

    @Override
    public boolean errIsTerminal() {
        return process.errIsTerminal();
    }

    @Override
    public int width() {
        return terminal.getWidth();
    }

    @Override
    public boolean cancelled() {
        return cancelled || process.cancelled();
    }
}
