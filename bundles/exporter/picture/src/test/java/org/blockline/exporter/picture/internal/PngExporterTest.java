package org.blockline.exporter.picture.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.blockline.support.colour.Palette;
import org.junit.jupiter.api.Test;

class PngExporterTest extends ExporterContract {
    private final List<String> warnings = new ArrayList<>();

    @Override
    protected Exporter exporter() {
        return new PngExporter();
    }

    private BufferedImage draw(Result result) throws IOException {
        Context context = Context.defaults()
                .with(FigureExporter.PANELS, "block")
                .with(FigureExporter.WIDTH, 500)
                .withListener(new Listener() {
                    @Override
                    public void warning(String message) {
                        warnings.add(message);
                    }
                });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter().write(result, out, context);
        return ImageIO.read(new ByteArrayInputStream(out.toByteArray()));
    }

    @Test
    void hasTheChosenWidthAndTheColourOfEachCommunity() throws IOException {
        Detection ring = Results.detection(Graphs.ringOfCliques(4, 8), node -> node / 8);
        BufferedImage image = draw(ring);
        assertThat(image.getWidth()).isEqualTo(500);
        int[] pixels = image.getRGB(0, 0, 500, image.getHeight(), null, 0, 500);
        for (int community = 0; community < 4; community++) {
            int rgb = Palette.of(ring).rgb(community);
            assertThat(Arrays.stream(pixels)
                            .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                            .count())
                    .isGreaterThan(5000);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void saysWhenItCannotDrawALetter() throws IOException {
        draw(Results.awkwardNames());
        assertThat(warnings).singleElement().asString().contains("SVG");
    }
}
