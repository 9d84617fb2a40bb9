package org.blockline.exporter.picture.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.junit.jupiter.api.Test;

class ScenesTest {
    private final Detection detection = Results.detection(Graphs.planted(10, 200, 0.2, 0.01, 1), node -> node / 200);
    private final List<Level> levels = Level.all(detection, Workers.SINGLE);

    @Test
    void whatFitsIsWhole() {
        assertThat(Scenes.of(detection, levels, Scenes.MOST_BYTES, Workers.SINGLE)
                        .omissions())
                .isEmpty();
    }

    @Test
    void whatDoesNotFitIsCutDownAndSaysSo() {
        Scenes scenes = Scenes.of(detection, levels, 12_000, Workers.SINGLE);
        assertThat(scenes.json().toString()).hasSizeLessThan(12_000);
        assertThat(scenes.omissions())
                .anyMatch(text -> text.startsWith("Block model: the picture is drawn from one link in"))
                .anyMatch(text -> text.contains("of the 2,000 nodes"));
    }

    @Test
    void theLeastCertainNodeIsListedEvenWhenFewAre() {
        Listing listing = new Listing(detection.arrangement(), Optional.of(detection), 150);
        int leastCertain = IntStream.range(0, 2000)
                .boxed()
                .min(Comparator.comparingDouble(detection.certainty()::confidence))
                .orElseThrow();
        assertThat(IntStream.range(0, listing.size()).map(listing::node))
                .hasSize(150)
                .contains(leastCertain);
    }
}
