package org.blockline.exporter.picture.internal.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;

class TypefaceTest {
    @Test
    void agreesWithFontBoxOnLatinGreekAndCyrillic() throws IOException {
        for (boolean bold : List.of(false, true)) {
            String name = "/liberation/LiberationSans-" + (bold ? "Bold" : "Regular") + ".ttf";
            try (InputStream in = getClass().getResourceAsStream(name);
                    TrueTypeFont peer = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
                for (int character = ' '; character < 0x2300; character++) {
                    if (!Character.isISOControl(character)) {
                        compare(Typeface.of(bold), peer, character);
                    }
                }
            }
        }
    }

    private static void compare(Typeface face, TrueTypeFont peer, int character) throws IOException {
        int glyph = peer.getUnicodeCmapLookup().getGlyphId(character);
        assertThat(face.has(character)).isEqualTo(glyph != 0);
        if (glyph == 0) {
            return;
        }
        double em = peer.getUnitsPerEm();
        assertThat(face.advance(character) * em).isEqualTo(peer.getAdvanceWidth(glyph));
        Path2D expected = new Path2D.Double();
        expected.append(peer.getGlyph().getGlyph(glyph).getPath().getPathIterator(null, 0.5), false);
        Path2D ours = new Path2D.Double();
        for (double[] points : face.contours(character)) {
            ours.moveTo(points[0] * em, points[1] * em);
            for (int i = 2; i < points.length; i += 2) {
                ours.lineTo(points[i] * em, points[i + 1] * em);
            }
        }
        Rectangle2D a = ours.getBounds2D();
        Rectangle2D b = expected.getBounds2D();
        if (!b.isEmpty()) {
            assertThat(new double[] {a.getMinX(), a.getMinY(), a.getMaxX(), a.getMaxY()})
                    .as("U+%04X", character)
                    .containsExactly(
                            new double[] {b.getMinX(), b.getMinY(), b.getMaxX(), b.getMaxY()}, within(em / 200));
        }
    }

    @Test
    void textThatIsTooWideIsCutAtAWholeCharacter() {
        Type type = Type.of(10);
        assertThat(type.fit("short", 100)).isEqualTo("short");
        assertThat(type.fit("\uD83D\uDE00".repeat(20), 35)).isEqualTo("\uD83D\uDE00\uD83D\uDE00…");
    }
}
