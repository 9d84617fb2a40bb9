package org.blockline.loader.table.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Cuts a stream into blocks of whole lines. */
final class BlockCutter {
    private final PushbackInputStream in;
    private long position;
    private boolean ended;
    private boolean stuck;

    BlockCutter(InputStream stream, int blockBytes) {
        this.in = new PushbackInputStream(stream, blockBytes);
    }

    /** The number of bytes that have gone into blocks or been skipped. */
    long position() {
        return position;
    }

    /** Whether it stopped at a line that fits no block. */
    boolean stuck() {
        return stuck;
    }

    /** Skips the byte-order mark and some lines. The buffer is as long as a block. */
    void skip(int markLength, long lines, byte[] buffer) throws IOException {
        in.skipNBytes(markLength);
        for (long left = lines; left > 0 && !stuck && !ended; ) {
            int length = fill(buffer);
            int at = 0;
            for (; at < length && left > 0; at++) {
                boolean pair = buffer[at] == '\r' && at + 1 < length && buffer[at + 1] == '\n';
                left -= !pair && (buffer[at] == '\n' || buffer[at] == '\r') ? 1 : 0;
            }
            giveBack(buffer, at, length);
            ended &= at == length;
        }
    }

    /** Fills the buffer with whole lines, and returns their length; 0 if there are no more. */
    int fill(byte[] buffer) throws IOException {
        if (ended || stuck) {
            return 0;
        }
        int room = buffer.length - 1;
        int length = in.readNBytes(buffer, 0, room);
        position += length;
        if (length < room) {
            ended = true;
            buffer[length] = '\n';
            return length == 0 || buffer[length - 1] == '\n' ? length : length + 1;
        }
        // A carriage return in the last place may be the first half of a line end.
        int end = buffer[length - 1] == '\r' ? length - 1 : length;
        while (end > 0 && buffer[end - 1] != '\n' && buffer[end - 1] != '\r') {
            end--;
        }
        stuck = end == 0;
        giveBack(buffer, end, length);
        return end;
    }

    private void giveBack(byte[] buffer, int from, int to) throws IOException {
        in.unread(buffer, from, to - from);
        position -= to - from;
    }
}
