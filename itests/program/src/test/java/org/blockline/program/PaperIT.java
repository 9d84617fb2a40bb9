package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The paper's method against the figures of H. Wang and T. Wang, arXiv:1803.06591. */
class PaperIT {
    private static final String GENERATED = "network.gml";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void footballIsAtLeastAsGoodAsPublished(int seed) {
        JsonObject found = detect(Program.FOOTBALL, "--truth", "value", "--seed", seed);
        assertThat(figure(found, "ordering", "before")).isCloseTo(0.4271, within(5e-5));
        assertThat(figure(found, "ordering", "after")).isLessThanOrEqualTo(0.1420);
        assertThat(found.get("count").getAsInt()).isIn(11, 12);
        assertThat(found.get("modularity").getAsDouble()).isGreaterThanOrEqualTo(0.5621);
        assertThat(figure(found, "truth", "nmi")).isGreaterThanOrEqualTo(0.9043);
    }

    @Test
    void polblogsIsAtLeastAsGoodAsPublished() {
        JsonObject found = detect(Program.POLBLOGS, "--largest-component");
        assertThat(figure(found, "network", "nodes")).isEqualTo(1222);
        assertThat(figure(found, "network", "links")).isEqualTo(16_714);
        assertThat(figure(found, "ordering", "before")).isCloseTo(0.6804, within(5e-5));
        assertThat(figure(found, "ordering", "after")).isLessThanOrEqualTo(0.5803);
        assertThat(found.get("count").getAsInt()).isEqualTo(2);
        assertThat(found.get("modularity").getAsDouble()).isGreaterThanOrEqualTo(0.4052);
    }

    @ParameterizedTest
    @CsvSource({"three-star, 3, weak", "girvan-newman, 4, strong"})
    void eachKnownGroupIsOneBlockAndOneCommunity(String kind, int groups, String evidence) {
        generate(kind);
        JsonObject found = detect(GENERATED, "--truth", "group");
        assertThat(found.getAsJsonArray("blocks")).hasSize(groups);
        assertThat(figure(found, "truth", "ami")).isCloseTo(1, within(1e-9));
        assertThat(found.get("evidence").getAsString()).isEqualTo(evidence);
    }

    @Test
    void overlappingGroupsAreFourAndShareNodes() {
        generate("girvan-newman", "overlap=4");
        JsonObject found = detect(GENERATED, "--overlap");
        assertThat(found.get("count").getAsInt()).isEqualTo(4);
        assertThat(found.getAsJsonArray("nodes"))
                .anyMatch(node -> !node.getAsJsonObject().getAsJsonArray("also").isEmpty());
    }

    @Test
    void rb125HasFiveLargeAndTwentyFiveSmallCommunities() {
        generate("rb125");
        JsonObject small = detect(GENERATED, "--truth", "group");
        assertThat(small.get("count").getAsInt()).isEqualTo(25);
        assertThat(figure(small, "truth", "nmi")).isGreaterThan(0.95);
        JsonObject large = detect(GENERATED, "--truth", "level1", "--level", 2);
        assertThat(large.get("count").getAsInt()).isEqualTo(5);
        assertThat(figure(large, "truth", "nmi")).isGreaterThan(0.95);
    }

    @Test
    void aRandomNetworkHasNoCommunities() {
        generate("random", "nodes=200");
        JsonObject found = detect(GENERATED);
        assertThat(found.get("count").getAsInt()).isEqualTo(1);
        assertThat(found.get("evidence").getAsString()).isEqualTo("none");
    }

    @Test
    void givenThresholdsAndAGivenCountAreObeyed() {
        JsonObject found =
                detect(Program.FOOTBALL, "--set", "ao.threshold=0.7", "--set", "ro.threshold=0.7", "--communities", 6);
        assertThat(found.get("count").getAsInt()).isEqualTo(6);
        assertThat(found.getAsJsonObject("run").getAsJsonArray("stages").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(stage -> stage.get("kind").getAsString().equals("filter"))
                        .map(stage -> figure(stage, "settings", "threshold")))
                .containsExactly(0.7, 0.7);
    }

    private void generate(String... parameters) {
        Program.in(folder)
                .run(Stream.concat(Stream.of("generate", "-o", GENERATED), Stream.of(parameters))
                        .toArray())
                .succeeded();
    }

    private JsonObject detect(Object... words) {
        return Program.in(folder)
                .run(Stream.concat(Stream.of("detect", "--preset", "paper", "--json"), Stream.of(words))
                        .toArray())
                .json();
    }

    private static double figure(JsonObject json, String part, String name) {
        return json.getAsJsonObject(part).get(name).getAsDouble();
    }
}
