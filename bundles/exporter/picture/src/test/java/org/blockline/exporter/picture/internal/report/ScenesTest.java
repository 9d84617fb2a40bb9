package org.blockline.exporter.picture.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.result.Tracking;
import org.junit.jupiter.api.Test;

class ScenesTest {
    private final Detection detection = Results.detection(Graphs.planted(10, 200, 0.2, 0.01, 1), node -> node / 200);
    private final Supplier<List<Level>> levels = () -> List.of(Level.ofAnswer(detection, Workers.SINGLE));

    @Test
    void whatFitsIsWhole() {
        assertThat(Scenes.of(detection, levels, Scenes.MOST_BYTES, Workers.SINGLE)
                        .omissions())
                .isEmpty();
    }

    @Test
    void fineLevelsGiveWayToTheSizeLimit() {
        List<Partition> partitions = List.of(
                detection.communities().partition(),
                Answers.runs(2000, 4),
                Answers.runs(2000, 2),
                Answers.runs(2000, 1));
        Detection deep = new Detection(
                detection.arrangement(),
                detection.communities(),
                detection.certainty(),
                detection.evidence(),
                detection.quality(),
                partitions,
                detection.explanation());
        List<Level> measured = Level.all(deep.graph(), partitions, Workers.SINGLE);
        Scenes scenes = Scenes.of(deep, () -> measured, 12_000, Workers.SINGLE);
        assertThat(scenes.json().toString()).hasSizeLessThan(12_000);
        assertThat(scenes.omissions()).anyMatch(text -> text.startsWith("The levels from "));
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
    void aWindowThatKeptASampleOfItsLinksSaysSo() {
        List<Integer> ids = IntStream.rangeClosed(1, 10).boxed().toList();
        int links = 4 * detection.graph().linkCount();
        Tracking tracking = new Tracking(
                List.of(new Tracking.Window("May", detection, ids, links, links)), List.of(), List.of(), List.of());
        Scenes scenes = Scenes.of(tracking, List::of, Scenes.MOST_BYTES, Workers.SINGLE);
        JsonObject window = scenes.json().get(0).getAsJsonObject();
        assertThat(scenes.omissions()).hasSize(1);
        assertThat(window.get("omissions").getAsString()).startsWith("Only one link in 4 ");
        assertThat(window.getAsJsonObject("block").get("stride").getAsDouble()).isEqualTo(4);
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

    @Test
    void ownValuesGiveWayToTheSizeLimitAndTheDownloadKnowsIt() {
        Attributes.Builder noise = Attributes.builder();
        Random random = new Random(1);
        IntStream.range(0, 2000)
                .forEach(node ->
                        noise.set(node, "note", Attributes.Type.TEXT, new BigInteger(2000, random).toString(36)));
        IntStream.range(0, 2000).forEach(node -> noise.set(node, "share", Attributes.Type.REAL, "0.50"));
        Network network = detection
                .network()
                .withNodeData(
                        IntStream.range(0, 2000).mapToObj(Integer::toString).toList(), noise.build());
        Detection noted = Results.detection(network, node -> node / 200);

        JsonObject whole = values(Scenes.of(noted, levels, Scenes.MOST_BYTES, Workers.SINGLE));
        assertThat(whole.get("allColumns").getAsBoolean()).isTrue();
        assertThat(whole.getAsJsonArray("texts"))
                .as("an attribute and its column are stored once")
                .hasSize(2);

        Scenes cut = Scenes.of(noted, levels, 150_000, Workers.SINGLE);
        assertThat(cut.json().toString()).hasSizeLessThan(150_000);
        assertThat(values(cut).get("allColumns").getAsBoolean()).isFalse();
        assertThat(cut.omissions()).anyMatch(text -> text.contains("own values"));
    }

    private static JsonObject values(Scenes scenes) {
        return scenes.json().get(0).getAsJsonObject().getAsJsonObject("values");
    }
}
