package org.blockline.exporter.picture.internal.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;

class PixelCanvasTest {
    private static final Colour BLACK = Colour.of(0);

    private final PixelCanvas canvas = new PixelCanvas(50, 40, 100, Workers.SINGLE);

    @Property(seed = "3", tries = 40)
    void aTriangleGetsAsMuchInkAsItHasArea(@ForAll long seed) throws IOException {
        double[] p = new SplittableRandom(seed).doubles(6, 0, 40).toArray();
        canvas.fill(new Box(0, 0, 50, 40), Colour.PAPER);
        canvas.polygon(BLACK, p);
        double area = Math.abs((p[2] - p[0]) * (p[5] - p[1]) - (p[4] - p[0]) * (p[3] - p[1])) / 2;
        assertThat(ink()).isCloseTo(area, within(0.1));
    }

    @Test
    void shapesAreCutOffAtTheEdges() throws IOException {
        canvas.disc(0, 0, 10, BLACK);
        canvas.disc(50, 40, 10, BLACK);
        canvas.disc(-100, 300, 10, BLACK);
        assertThat(ink()).isCloseTo(Math.PI * 100 / 2, within(1.0));
    }

    @Test
    void aLineHasItsWidthAndOpacity() throws IOException {
        canvas.line(BLACK.at(0.5), 2, 5, 5, 35, 5);
        assertThat(ink()).isCloseTo(30, within(0.3));
    }

    @Test
    void theLetterOHasAHole() throws IOException {
        canvas.text("O", 25, 35, Type.of(40).centred().in(BLACK));
        BufferedImage image = image();
        assertThat(image.getRGB(50, 42) & 0xFFFFFF).isEqualTo(0xFFFFFF);
        assertThat(image.getRGB(26, 42) & 0xFFFFFF).isZero();
        assertThat(canvas.lackedGlyphs()).isFalse();
    }

    @Test
    void cellsKeepTheirRowsAndColumns() throws IOException {
        canvas.cells(new Box(0, 0, 30, 20), 3, new int[] {1, 2, 3, 4, 5, 0x123456});
        assertThat(image().getRGB(59, 39) & 0xFFFFFF).isEqualTo(0x123456);
        assertThat(image().getRGB(20, 19) & 0xFFFFFF).isEqualTo(2);
    }

    private BufferedImage image() throws IOException {
        return ImageIO.read(new ByteArrayInputStream(canvas.toPng()));
    }

    /** In square units, of which each has four pixels. */
    private double ink() throws IOException {
        return Arrays.stream(image().getRGB(0, 0, 100, 80, null, 0, 100))
                        .map(pixel -> 255 - (pixel & 0xFF))
                        .sum()
                / 255.0
                / 4;
    }
}
