package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.blockline.stage.Context;

/**
 * A UTF-8 writer without the JDK's locks, which cost more than the writing when millions of pieces are short. Each
 * full buffer is also the moment to notice cancellation. Closing it leaves the stream open.
 */
final class TextOut extends Writer {
    private static final int BUFFER_CHARS = 1 << 15;

    private final StringBuilder buffer = new StringBuilder();
    private final OutputStream out;
    private final Context context;

    TextOut(OutputStream out, Context context) {
        this.out = out;
        this.context = context;
    }

    /** Writes the pieces and a line end. */
    void line(String... pieces) throws IOException {
        for (String piece : pieces) {
            buffer.append(piece);
        }
        write('\n');
    }

    @Override
    public void write(int character) throws IOException {
        buffer.append((char) character);
        drainIfFull();
    }

    @Override
    public void write(String text) throws IOException {
        buffer.append(text);
        drainIfFull();
    }

    @Override
    public void write(String text, int offset, int length) throws IOException {
        buffer.append(text, offset, offset + length);
        drainIfFull();
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        buffer.append(text, offset, length);
        drainIfFull();
    }

    private void drainIfFull() throws IOException {
        if (buffer.length() >= BUFFER_CHARS && !Character.isHighSurrogate(buffer.charAt(buffer.length() - 1))) {
            drain();
        }
    }

    private void drain() throws IOException {
        context.checkCancelled();
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        buffer.setLength(0);
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    @Override
    public void close() throws IOException {
        flush();
    }
}
