package org.blockline.loader.xlsx.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.blockline.loader.support.xml.XmlCursor;
import org.blockline.loader.support.zip.Zip;
import org.blockline.model.InputException;

/** The parts of a workbook, checked for damage before any of them is parsed. */
final class Archive {
    /** A full sheet of twenty columns stays below it. */
    static final long MAX_UNPACKED_BYTES = 2L << 30;

    private static final byte[] MERGED = "mergeCell".getBytes(StandardCharsets.US_ASCII);

    private final String name;
    private final Zip zip;

    /** The paths by their lower case, since the standard lets case differ. */
    private final Map<String, String> parts = new HashMap<>();

    /** Finding a sheet's merged cells takes a pass through its XML, which the parts without this word are spared. */
    private final Set<String> mayMerge = new HashSet<>();

    private final Map<String, List<MergedCells.Range>> merged = new HashMap<>();

    /** Reads the root element of a part, which has been entered. */
    @FunctionalInterface
    interface Part {
        void read(XmlCursor xml) throws IOException;
    }

    Archive(Zip zip, String name) throws IOException {
        this.name = name;
        this.zip = zip;
        for (String path : zip.paths()) {
            parts.put(path.replace('\\', '/').toLowerCase(Locale.ROOT), path);
            scan(path);
        }
    }

    /** Damage shows in many ways: in the zip file, the XML, a number or a reference. The remedy is the same. */
    <T> T guarded(Callable<T> reading) {
        try {
            return reading.call();
        } catch (CancellationException e) {
            throw e;
        } catch (Exception e) {

            throw new InputException(
                    name + " is cut off, damaged, or no xlsx workbook. Open it in a spreadsheet, and save it again as"
                            + " xlsx or CSV.",
                    e);
        }
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    /** The text of a part, which is in UTF-8 or has the mark of UTF-16. */
    Reader text(String part) throws IOException {
        String path = parts.get(part.toLowerCase(Locale.ROOT));
        if (path == null) {
            throw new IOException("the part " + part + " is missing");
        }
        InputStream in = new BufferedInputStream(zip.open(path));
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

    private void scan(String path) throws IOException {
        byte[] buffer = new byte[1 << 14];
        int matched = 0;
        try (InputStream in = zip.open(path)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count && matched < MERGED.length; i++) {
                    // UTF-16 has a zero between the letters.
                    matched = buffer[i] == MERGED[matched] ? matched + 1 : buffer[i] == 0 ? matched : 0;
                }
            }
        }
        if (matched == MERGED.length) {
            mayMerge.add(path);
        }
    }
}
