package org.blockline.pipeline.engine.internal.io;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.jspecify.annotations.Nullable;

/** A file or stream as loaders see it: unpacked and repeatable. Reading it shows progress and can be cancelled. */
final class Content implements Source, Closeable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MEMORY_BYTES = 1 << 22;

    private final String name;
    private final Store store;
    private final Optional<Path> file;
    /** The most bytes that a stream or an unpacked file may hold. */
    private final long limit;

    private final Context context;
    private final boolean gzipped;
    private final byte[] head;
    private long furthest = HEAD_BYTES;
    private boolean readToEnd;

    /** The bytes as they came, which are in a channel or else in an array. */
    private record Store(@Nullable FileChannel channel, ByteBuffer memory, long size) {
        static Store of(FileChannel channel) throws IOException {
            return new Store(channel, ByteBuffer.allocate(0), channel.size());
        }

        int read(ByteBuffer into, long position) throws IOException {
            if (channel != null) {
                return channel.read(into, position);
            }
            int count = (int) Math.min(into.remaining(), size - position);
            into.put(memory.slice((int) position, count));
            return position == size ? -1 : count;
        }

        void close() throws IOException {
            if (channel != null) {
                channel.close();
            }
        }
    }

    private Content(String name, Store store, Optional<Path> file, long limit, Context context) throws IOException {
        this.name = name;
        this.store = store;
        this.file = file;
        this.limit = limit;
        this.context = context;
        try {
            this.gzipped = Arrays.equals(new Stored().readNBytes(2), new byte[] {0x1F, (byte) 0x8B});
            try (InputStream in = open()) {
                this.head = in.readNBytes(HEAD_BYTES);
            }
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    static Content of(Path file, long limit, Context context) throws IOException {
        if (Files.isRegularFile(file)) {
            return new Content(file.toString(), Store.of(FileChannel.open(file)), Optional.of(file), limit, context);
        }
        try (InputStream pipe = Files.newInputStream(file)) {
            return of(file.toString(), pipe, limit, context);
        }
    }

    /** A stream can be read only once, so it is kept: in memory, or if it is long in a file that nobody can see. */
    static Content of(String name, InputStream stream, long limit, Context context) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER_BYTES];
        while (start.size() < MEMORY_BYTES) {
            context.checkCancelled();
            int count = stream.read(buffer);
            if (count < 0) {
                Store store = new Store(null, ByteBuffer.wrap(start.toByteArray()), start.size());
                return new Content(name, store, Optional.empty(), limit, context);
            }
            start.write(buffer, 0, count);
        }
        FileChannel spool = FileChannel.open(
                Files.createTempFile("blockline", ".input"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        try {
            OutputStream out = Channels.newOutputStream(spool);
            start.writeTo(out);
            for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                context.checkCancelled();
                checkSize(name, spool.position(), limit);
                out.write(buffer, 0, count);
            }
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
        return new Content(name, Store.of(spool), Optional.empty(), limit, context);
    }

    private static void checkSize(String name, long bytes, long limit) {
        if (bytes > limit) {
            throw new InputException(name + " holds more than " + (limit >> 30)
                    + " GiB, which is the limit for gzipped files and streams. Give it as a plain file.");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() {
        return gzipped ? new Unpacked() : new Stored();
    }

    @Override
    public byte[] head() {
        return head.clone();
    }

    @Override
    public Optional<Path> file() {
        return gzipped ? Optional.empty() : file;
    }

    /** The checksum of a gzip file comes last, and a loader may have stopped before it. */
    void verify() throws IOException {
        if (gzipped && !readToEnd) {
            try (InputStream in = open()) {
                in.transferTo(OutputStream.nullOutputStream());
            }
        }
    }

    @Override
    public void close() throws IOException {
        store.close();
    }

    private abstract static class BulkStream extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public abstract int read(byte[] into, int offset, int length) throws IOException;
    }

    private final class Stored extends BulkStream {
        private long position;

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            context.checkCancelled();
            int count;
            try {
                count = length == 0 ? 0 : store.read(ByteBuffer.wrap(into, offset, length), position);
            } catch (ClosedByInterruptException e) {
                throw new CancellationException();
            }
            position += Math.max(0, count);
            if (position > furthest) {
                furthest = position;
                context.progress(Math.min(1, (double) position / store.size()));
            }
            return count;
        }

        /** By this a gzip stream knows whether another member follows. */
        @Override
        public int available() {
            return (int) Math.max(0, Math.min(Integer.MAX_VALUE, store.size() - position));
        }
    }

    private final class Unpacked extends BulkStream {
        private @Nullable GZIPInputStream gzip;
        private long position;

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            context.checkCancelled();
            try {
                if (gzip == null) {
                    gzip = new GZIPInputStream(new Stored(), BUFFER_BYTES);
                }
                int count = gzip.read(into, offset, length);
                readToEnd |= count < 0;
                position += Math.max(0, count);
                checkSize(name, position, limit);
                return count;
            } catch (EOFException | ZipException e) {
                String cause = e instanceof EOFException ? "it is cut off" : e.getMessage();
                throw new InputException(name + " is a broken gzip file: " + cause + ". Fetch or pack it again.", e);
            }
        }

        @Override
        public void close() throws IOException {
            if (gzip != null) {
                gzip.close();
            }
        }
    }
}
