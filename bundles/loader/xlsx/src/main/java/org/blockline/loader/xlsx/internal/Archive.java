package org.blockline.loader.xlsx.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** A workbook's zip file, checked for damage and size before the library reads any of it. */
final class Archive implements Closeable {
    /** A full sheet of twenty columns stays below it. */
    static final long MAX_UNPACKED_BYTES = 2L << 30;

    private static final int MAX_COLUMN_LETTERS = 3;
    private static final String REFERENCE = "<c r=\"";

    private final String name;
    private final Context context;
    private final Path file;
    private final boolean copied;
    private long unpacked;

    Archive(Source source, Context context) throws IOException {
        this.name = source.name();
        this.context = context;
        this.copied = source.file().isEmpty();
        this.file = copied ? copyOf(source) : source.file().orElseThrow();
    }

    /** A zip file is read from its end, which a stream does not allow. */
    private static Path copyOf(Source source) throws IOException {
        Path copy = Files.createTempFile("blockline", ".xlsx");
        try (InputStream in = source.open();
                OutputStream out = Files.newOutputStream(copy)) {
            in.transferTo(out);
            return copy;
        } catch (IOException | RuntimeException e) {
            Files.delete(copy);
            throw e;
        }
    }

    /** The library reports a damaged workbook by exceptions of many kinds. */
    static <T> T guarded(String name, Callable<T> reading) {
        try {
            return reading.call();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (Exception e) {
            throw new InputException(
                    name + " is cut off, damaged, or no xlsx workbook. Open it in a spreadsheet, and save it again as"
                            + " xlsx or CSV.",
                    e);
        }
    }

    ReadableWorkbook open() {
        return guarded(name, () -> {
            try (ZipFile zip = new ZipFile(file.toFile())) {
                List<? extends ZipEntry> parts = Collections.list(zip.entries());
                checkSize(parts.stream().mapToLong(ZipEntry::getSize).sum());
                for (ZipEntry part : parts) {
                    check(zip, part);
                }
            }
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false));
        });
    }

    private void check(ZipFile zip, ZipEntry part) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        int matched = 0;
        try (InputStream in = zip.getInputStream(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                context.checkCancelled();
                unpacked += count;
                checkSize(unpacked);
                sum.update(buffer, 0, count);
                matched = part.getName().endsWith(".xml") ? checkColumns(buffer, count, matched) : 0;
            }
        }
        if (sum.getValue() != part.getCrc()) {
            throw new IOException("the checksum of " + part.getName() + " is wrong");
        }
    }

    /**
     * The library makes a row as long as its last cell's reference says, so no reference may have too many letters.
     * Takes and returns the length of the start of a reference with which the bytes so far end.
     */
    private static int checkColumns(byte[] bytes, int count, int matchedBefore) throws IOException {
        int matched = matchedBefore;
        for (int i = 0; i < count; i++) {
            boolean goesOn = matched < REFERENCE.length() ? bytes[i] == REFERENCE.charAt(matched) : bytes[i] >= 'A';
            matched = goesOn ? matched + 1 : 0;
            if (matched > REFERENCE.length() + MAX_COLUMN_LETTERS) {
                throw new IOException("a cell lies beyond the last column");
            }
        }
        return matched;
    }

    private void checkSize(long bytes) {
        if (bytes > MAX_UNPACKED_BYTES) {
            throw new InputException(name + " unpacks to more than " + (MAX_UNPACKED_BYTES >> 30)
                    + " GiB, which is the limit for a workbook. Save the sheet as CSV.");
        }
    }

    @Override
    public void close() throws IOException {
        if (copied) {
            Files.deleteIfExists(file);
        }
    }
}
