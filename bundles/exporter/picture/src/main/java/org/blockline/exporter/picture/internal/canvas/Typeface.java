package org.blockline.exporter.picture.internal.canvas;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Liberation Sans, read from the TrueType files in this bundle. It has the widths of Arial and Helvetica, so text in
 * an SVG fits where it was measured to. Lengths are in ems. The JDK's own reader needs FreeType and Fontconfig.
 */
final class Typeface {
    private static final Map<Boolean, Typeface> LOADED = new ConcurrentHashMap<>();
    private static final int WINDOWS_UNICODE = 0x0003_0001;

    private final ByteBuffer file;
    private final int characterMap;
    private final int metrics;
    private final int metricCount;
    private final double unitsPerEm;
    private final Glyphs glyphs;

    private Typeface(ByteBuffer file) {
        this.file = file;
        int head = table("head");
        int maps = table("cmap");
        int entry = maps + 4;
        while (file.getInt(entry) != WINDOWS_UNICODE) {
            entry += 8;
        }
        this.characterMap = maps + file.getInt(entry + 4);
        this.metrics = table("hmtx");
        this.metricCount = file.getChar(table("hhea") + 34);
        this.unitsPerEm = file.getChar(head + 18);
        this.glyphs = new Glyphs(file, table("loca"), file.getShort(head + 50) != 0, table("glyf"));
    }

    static Typeface of(boolean bold) {
        return LOADED.computeIfAbsent(bold, Typeface::load);
    }

    private static Typeface load(boolean bold) {
        String name = "/liberation/LiberationSans-" + (bold ? "Bold" : "Regular") + ".ttf";
        try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name)) {
            return new Typeface(ByteBuffer.wrap(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    boolean has(int character) {
        return glyph(character) != 0;
    }

    /** A character that the typeface lacks gets a whole em, as the scripts of East Asia take. */
    double advance(int character) {
        int glyph = glyph(character);
        return glyph == 0 ? 1 : file.getChar(metrics + 4 * Math.min(glyph, metricCount - 1)) / unitsPerEm;
    }

    /** New polygons for the character's outline, with y pointing up from the baseline. */
    List<double[]> contours(int character) {
        List<double[]> contours = glyphs.contours(glyph(character));
        contours.forEach(points -> Arrays.setAll(points, i -> points[i] / unitsPerEm));
        return contours;
    }

    private int table(String name) {
        int tag = ByteBuffer.wrap(name.getBytes(StandardCharsets.US_ASCII)).getInt();
        int entry = 12;
        while (file.getInt(entry) != tag) {
            entry += 16;
        }
        return file.getInt(entry + 8);
    }

    /** Looks in a character map of format 4, which has parallel arrays of ends, starts, deltas and offsets. */
    private int glyph(int character) {
        if (Character.isISOControl(character)) {
            return glyph(' ');
        }
        int arrayBytes = file.getChar(characterMap + 6);
        for (int end = characterMap + 14; end < characterMap + 14 + arrayBytes; end += 2) {
            int start = end + 2 + arrayBytes;
            if (character >= file.getChar(start) && character <= file.getChar(end)) {
                int offset = start + 2 * arrayBytes;
                int index = file.getChar(offset) == 0
                        ? character
                        : file.getChar(offset + file.getChar(offset) + 2 * (character - file.getChar(start)));
                return index == 0 ? 0 : (index + file.getShort(start + arrayBytes)) & 0xFFFF;
            }
        }
        return 0;
    }
}
