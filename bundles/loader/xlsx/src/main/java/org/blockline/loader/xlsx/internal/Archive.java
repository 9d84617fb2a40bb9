package org.blockline.loader.xlsx.internal;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.xml.XmlCursor;
import org.jspecify.annotations.Nullable;

/** A workbook's zip file, checked for damage and size before any of it is parsed. */
final class Archive implements Closeable {
    /** A full sheet of twenty columns stays below it. */
    static final long MAX_UNPACKED_BYTES = 2L << 30;

    private static final byte[] MERGED = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    private final String name;
    private final Context context;
    private final Path file;
    private final boolean copied;
    /** By their names in lower case, since the standard lets case differ. */
    private final Map<String, ZipEntry> parts = new HashMap<>();
    /** Finding a sheet's merged cells takes a pass through its XML, which the parts without this word are spared. */
    private final Set<ZipEntry> mayMerge = new HashSet<>();

    private final Map<String, List<MergedCells.Range>> merged = new HashMap<>();
    private @Nullable ZipFile zip;
    private long unpacked;

    /** Reads the root element of a part, which has been entered. */
    @FunctionalInterface
    interface Part {
        void read(XmlCursor xml) throws IOException;
    }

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

    /** Damage shows in many ways: in the zip file, the XML, a number or a reference. The remedy is the same. */
    <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (CancellationException e) {
            throw e;
        } catch (Exception e) {
            checkSize(unpacked);
            throw new InputException(
                    name + " is cut off, damaged, or no xlsx workbook. Open it in a spreadsheet, and save it again as"
                            + " xlsx or CSV.",
                    e);
        }
    }

    Book open() {
        ZipFile opened = guarded(() -> new ZipFile(file.toFile()));
        zip = opened;
        List<? extends ZipEntry> entries = guarded(() -> Collections.list(opened.entries()));
        checkSize(entries.stream().mapToLong(ZipEntry::getSize).sum());
        return guarded(() -> {
            for (ZipEntry part : entries) {
                check(opened, part);
                parts.put(part.getName().replace('\\', '/').toLowerCase(Locale.ROOT), part);
            }
            return new Book(this);
        });
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    /** The text of a part, which is in UTF-8 or has the mark of UTF-16. */
    Reader text(String part) throws IOException {
        ZipEntry entry = parts.get(part.toLowerCase(Locale.ROOT));
        if (zip == null || entry == null) {
            throw new IOException("the part " + part + " is missing");
        }
        InputStream in = new BufferedInputStream(zip.getInputStream(entry));
        in.mark(1);
        int first = in.read();
        in.reset();
        in.skipNBytes(first == 0xEF ? 3 : 0);
        return new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }

    void read(String part, Part root) throws IOException {
        try (Reader text = text(part)) {
            XmlCursor xml = new XmlCursor(text, name, 0);
            xml.nextChild();
            root.read(xml);
        }
    }

    List<MergedCells.Range> merged(String sheet) throws IOException {
        if (!merged.containsKey(sheet) && mayMerge.contains(parts.get(sheet.toLowerCase(Locale.ROOT)))) {
            read(sheet, xml -> merged.put(sheet, MergedCells.read(xml)));
        }
        return merged.getOrDefault(sheet, List.of());
    }

    private void check(ZipFile opened, ZipEntry part) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 14];
        int matched = 0;
        try (InputStream in = opened.getInputStream(part)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                context.checkCancelled();
                unpacked += count;
                checkSize(unpacked);
                sum.update(buffer, 0, count);
                for (int i = 0; i < count && matched < MERGED.length; i++) {
                    // UTF-16 has a zero between the letters.
                    matched = buffer[i] == MERGED[matched] ? matched + 1 : buffer[i] == 0 ? matched : 0;
                }
            }
        }
        if (sum.getValue() != part.getCrc()) {
            throw new IOException("the checksum of " + part.getName() + " is wrong");
        } else if (matched == MERGED.length) {
            mayMerge.add(part);
        }
    }

    private void checkSize(long bytes) {
        if (bytes > MAX_UNPACKED_BYTES) {
            throw new InputException(name + " unpacks to more than " + (MAX_UNPACKED_BYTES >> 30)
                    + " GiB, which is the limit for a workbook. Save the sheet as CSV.");
        }
    }

    @Override
    public void close() throws IOException {
        if (zip != null) {
            zip.close();
        }
        if (copied) {
            Files.deleteIfExists(file);
        }
    }
}
