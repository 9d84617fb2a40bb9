package org.blockline.cli.internal.terminal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blockline.command.Console;
import org.jspecify.annotations.Nullable;

/** The console as the commands write to it. */
public final class Terminal {
    private static final int PIPED_WIDTH = 100;
    private static final int NARROWEST = 40;
    private static final int WIDEST = 120;

    private final Console console;
    private final WatchedStream out;

    public Terminal(Console console) {
        this.console = console;
        this.out = new WatchedStream(console.out());
    }

    /** Standard output, for exporters. */
    public OutputStream out() {
        return out;
    }

    /** Why standard output stopped taking bytes, whoever was writing and however they passed the fault on. */
    public Optional<IOException> outputFault() {
        return Optional.ofNullable(out.fault);
    }

    /** The width for text on standard output. It is fixed for a pipe, so that the bytes are. */
    public int width() {
        return console.outIsTerminal() ? Math.max(NARROWEST, Math.min(WIDEST, console.width())) : PIPED_WIDTH;
    }

    public boolean showsPictures() {
        return console.outIsTerminal() && !dumb();
    }

    public boolean showsColour() {
        return showsPictures() && console.variable("NO_COLOR").orElse("").isEmpty();
    }

    private boolean dumb() {
        return console.variable("TERM").orElse("").equals("dumb");
    }

    /** A monitor that shows nothing until it is started. */
    public Progress progress() {
        return new Progress(console, console.errIsTerminal() && !dumb());
    }

    /** Writes to standard output. The text is already harmless. */
    public void print(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.UTF_8));
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes a message to standard error. */
    public void tell(String message) {
        for (String line : message.split("\n", -1)) {
            writeError(console, Text.harmless(line) + "\n");
        }
    }

    /** Writes to standard error, and says whether it could. A run goes on when nobody listens there. */
    static boolean writeError(Console console, String text) {
        try {
            console.err().write(text.getBytes(StandardCharsets.UTF_8));
            console.err().flush();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static final class WatchedStream extends OutputStream {
        private final OutputStream target;
        private @Nullable IOException fault;

        WatchedStream(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                target.write(bytes, offset, length);
            } catch (IOException e) {
                fault = e;
                throw e;
            }
        }

        @Override
        public void flush() throws IOException {
            try {
                target.flush();
            } catch (IOException e) {
                fault = e;
                throw e;
            }
        }
    }
}
