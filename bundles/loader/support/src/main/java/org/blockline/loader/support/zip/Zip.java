package org.blockline.loader.support.zip;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;

/** The files in a zip archive. Damage ends in a message, and a wrong checksum is damage. */
public final class Zip implements Closeable {
    private final String name;
    private final Context context;
    private final ZipFile zip;
    private final long size;
    private long unpacked;

    /** Opens an archive by its directory, which alone has the sizes of files that were streamed into it. */
    public Zip(Source source, long mostBytes, Context context) throws IOException {
        this.name = source.name();
        this.context = context;
        Path file = source.file().isPresent() ? source.file().get() : copyOf(source);
        try {
            int mode = ZipFile.OPEN_READ | (source.file().isPresent() ? 0 : ZipFile.OPEN_DELETE);
            // Names that are not marked as UTF-8 are in some code page, and this one takes any bytes.
            this.zip = new ZipFile(file.toFile(), mode, StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw broken(e);
        }
        this.size = (long) zip.stream().mapToDouble(ZipEntry::getSize).sum();
        if (size > mostBytes) {
            zip.close();
            throw new InputException(name + " unpacks to more than " + (mostBytes >> 30)
                    + " GiB, which is the limit. Give the data as a plain file, such as CSV.");
        }
    }

    /** Whether the bytes start with the format's signature. */
    public static boolean isSigned(byte[] head) {
        return head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** The directory is at the end, which a stream does not reach. */
    private static Path copyOf(Source source) throws IOException {
        Path copy = Files.createTempFile("blockline", ".zip");
        try (InputStream in = source.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return copy;
        } catch (IOException | RuntimeException e) {
            Files.delete(copy);
            throw e;
        }
    }

    /** The paths of the files, without folders. */
    public List<String> paths() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    /** The bytes of one of the {@link #paths}. Its checksum is compared when the last of them is read. */
    public InputStream open(String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                try {
                    int count = super.read(into, offset, length);
                    left -= Math.max(0, count);
                    unpacked += Math.max(0, count);
                    context.progress(Math.min(1, unpacked / (size + 1.0)));
                    if ((count < 0 || left <= 0) && (left != 0 || getChecksum().getValue() != entry.getCrc())) {
                        throw new ZipException("the size or the checksum is wrong");
                    }
                    return count;
                } catch (ZipException | EOFException e) {
                    throw broken(e);
                }
            }
        };
    }

    private InputException broken(Exception cause) {
        return new InputException(
                name
                        + " is a zip archive that is cut off, damaged, encrypted or packed in a rare way. Fetch or save it again.",
                cause);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
