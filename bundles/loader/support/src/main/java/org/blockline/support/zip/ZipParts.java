package org.blockline.support.zip;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.support.text.Limits;
import org.jspecify.annotations.Nullable;

/** The files in a zip archive, from first to last. Damage ends in a message, and a wrong checksum is damage. */
public final class ZipParts implements Closeable {
    private final ZipInputStream zip;
    private final String file;
    private long unpacked;

    public ZipParts(Source source) throws IOException {
        // Names that are not marked as UTF-8 are in some code page, and this one takes any bytes.
        this.zip = new ZipInputStream(new BufferedInputStream(source.open()), StandardCharsets.ISO_8859_1);
        this.file = source.name();
    }

    /** Whether the bytes start with the format's signature. */
    public static boolean isSigned(byte[] head) {
        return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** Moves to the next file and gives its path, or null after the last. */
    public @Nullable String next() throws IOException {
        try {
            content().transferTo(OutputStream.nullOutputStream());
            ZipEntry entry = zip.getNextEntry();
            while (entry != null && entry.isDirectory()) {
                entry = zip.getNextEntry();
            }
            return entry == null ? null : entry.getName();
        } catch (EOFException | ZipException | IllegalArgumentException e) {
            throw broken(e);
        }
    }

    /** The bytes of the current file. The stream needs no closing. */
    public InputStream content() {
        return new InputStream() {
            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return unpack(into, offset, length);
            }
        };
    }

    private int unpack(byte[] into, int offset, int length) throws IOException {
        if (unpacked > Limits.MAX_UNPACKED_BYTES) {
            throw new InputException(file + " unpacks to more than " + (Limits.MAX_UNPACKED_BYTES >> 30)
                    + " GiB, which is the limit. Give the network as a plain file.");
        }
        try {
            int count = zip.read(into, offset, length);
            unpacked += Math.max(0, count);
            return count;
        } catch (EOFException | ZipException e) {
            throw broken(e);
        }
    }

    private InputException broken(Exception cause) {
        return new InputException(
                file + " is a zip archive that is cut off, damaged, encrypted or packed in a rare way. Unpack it"
                        + " yourself, or fetch it again.",
                cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
