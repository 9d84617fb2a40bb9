package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the report must say, and not say, of levels, patches, two modes, points, attributes and time. */
class KindsIT extends InChromium {
    private static final String THREE_WAYS = "MOUSE_WIDE|KEYBOARD_WIDE|TOUCH_NARROW";

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void onAnotherLevelEveryPartFollowsOrSaysWhichItIsOf(Reader reader) throws IOException {
        Run run = open(reports.hierarchy(), reader);
        int other = run.answer() == 0 ? 1 : 0;
        int count = run.levels().get(other).get("count").getAsInt();
        int picture = tab.picture();
        assertThat(tab.texts(".scope")).isEmpty();
        reader.slide(tab, "#level", other);
        assertThat(tab.picture()).isNotEqualTo(picture);
        reader.lookUp(tab, "n40");
        assertThat(tab.facts()).doesNotContainKeys("Confidence", "Spread of its links", "Score as a hub");
        assertThat(tab.text("#details")).contains("--level " + (other + 1));
        for (String part : List.of("header", "#table", "#profile", "#bridges", "#method")) {
            assertThat(tab.text(part + " .scope"))
                    .as(part)
                    .contains("level " + (run.answer() + 1) + ", with " + run.count());
        }
        assertThat(tab.texts("#network [data-level][display=inline]")).hasSize(count);
        assertThat(Svg.read(save(reader, "network.svg")).texts().get(0))
                .contains("level " + (other + 1), count + " communities");
        reader.slide(tab, "#level", run.answer());
        assertThat(tab.texts(".scope")).isEmpty();
        assertThat(tab.facts()).containsKey("Confidence");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void withoutEvidenceTheLevelsArePatches(Reader reader) {
        Run run = open(reports.lattice(), reader);
        assertThat(run.json().get("evidence").getAsString()).isEqualTo("none");
        reader.lookUp(tab, "n820");
        assertThat(tab.facts())
                .as("with one community there is nothing to be sure of")
                .doesNotContainKey("Confidence");
        int finest = run.levels().size() - 1;
        reader.slide(tab, "#level", finest);
        assertThat(tab.text("#level-summary")).contains(run.levels().get(finest).get("count") + " patches");
        assertThat(tab.text("#explorer")).contains("in patch ").doesNotContain("ommunit", "Confidence1");
        assertThat(tab.text("#network .scope"))
                .as("the drawing is of the answer")
                .isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void twoModesAreRowsAndColumnsWithTheFilesNames(Reader reader) {
        Run run = open(reports.twoMode(), reader);
        assertThat(tab.text("#introduction")).contains("Each “name” node has a row, each “conference” node a column");
        assertThat(tab.text("body > :not(script)")).doesNotContain("first mode", "second mode", "a row and a column");
        Map.of("Navy", "Row", "Big Ten", "Column").forEach((label, axis) -> {
            JsonObject node = Run.node(run.json(), label);
            List<JsonObject> mode = run.nodes().stream()
                    .filter(other -> other.get("mode").equals(node.get("mode")))
                    .toList();
            long place = mode.stream()
                    .filter(other -> other.get("position").getAsInt()
                            <= node.get("position").getAsInt())
                    .count();
            long size = mode.stream()
                    .filter(other -> other.get("community").equals(node.get("community")))
                    .count();
            reader.lookUp(tab, label);
            assertThat(tab.facts())
                    .containsEntry(axis, place + " of " + mode.size())
                    .containsEntry(axis.equals("Row") ? "“name” nodes" : "“conference” nodes", Long.toString(size));
        });
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void pointsSayHowTheyWereLinkedAndAreNumberedAndColoured(Reader reader) {
        Run run = open(reports.points(), reader);
        assertThat(tab.texts("#answer p").get(0))
                .contains("Blockline made the links", "15 nearest", "euclidean", "5 coordinates");
        assertThat(tab.texts("#network [data-level][display=inline] text"))
                .isEqualTo(Run.list(run.json(), "communities").stream()
                        .map(each -> each.get("id").getAsString())
                        .toList());
        reader.colourBy(tab, "x2");
        reader.lookUp(tab, "2");
        assertThat(tab.facts()).containsEntry("x2", "10.2191");
        expectInRange("2", 10.2191);
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void aNumberWithGapsHasRangesAndEachNodeItsOwnValue(Reader reader) {
        open(reports.games(), reader);
        int plain = tab.picture();
        reader.colourBy(tab, "budget");
        assertThat(tab.picture()).isNotEqualTo(plain);
        assertThat(tab.texts("#network-key bdi")).hasSize(6).endsWith("no value");
        reader.lookUp(tab, "FloridaState");
        assertThat(tab.facts()).containsEntry("budget", "1007").containsEntry("conference", "Atlantic Coast");
        expectInRange("FloridaState", 1007);
        reader.lookUp(tab, "BrighamYoung");
        assertThat(tab.facts()).containsEntry("budget", "NA");
        assertThat(meaningOfColour("BrighamYoung")).isEqualTo("no value");
    }

    private Map<String, String> key(String selector) {
        List<String> colours = tab.each(selector + " rect", "element.getAttribute('fill')");
        List<String> meanings = tab.texts(selector + " bdi");
        return IntStream.range(0, colours.size()).boxed().collect(Collectors.toMap(colours::get, meanings::get));
    }

    /** What the key says of the colour that a node is drawn in. */
    private String meaningOfColour(String label) {
        int node = tab.texts("#network [data-position] title").indexOf(label);
        return key("#network-key")
                .get(tab.each("#network [data-position]", "element.children[2].getAttribute('fill')")
                        .get(node));
    }

    private void expectInRange(String label, double value) {
        String[] bounds = meaningOfColour(label).replace('−', '-').split(" to ", -1);
        assertThat(value).isBetween(Double.parseDouble(bounds[0]), Double.parseDouble(bounds[1]));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ALL, names = THREE_WAYS)
    void coloursAndTheSelectionLastFromWindowToWindow(Reader reader) {
        Run run = open(reports.tracking(), reader);
        reader.colourBy(tab, "class");
        Map<String, String> key = key("#key");
        assertThat(key).containsValues("A", "E");
        reader.lookUp(tab, "n33");
        reader.slideToWindow(tab, run, 1);
        assertThat(key("#key")).isEqualTo(key);
        assertThat(tab.text("#selected")).isEqualTo("Selected: n33, which is not in this window.");
        reader.slideToWindow(tab, run, 2);
        JsonElement community = Run.node(run.windows().get(2), "n33").get("community");
        assertThat(tab.text("#selected")).isEqualTo("Selected: n33, in community " + community + ".");
        assertThat(tab.each("#alluvial [data-id][opacity='1']", "element.dataset.id"))
                .containsOnly(community.getAsString());
        tab.point("#alluvial .note", 0, 0);
        assertThat(tab.inSight("#present"))
                .as("the diagram has scrolled to the window")
                .isTrue();
        assertThat(tab.each("#present", "Math.round(element.getBBox().x + 4)"))
                .containsExactly(tab.each("#alluvial [data-window='2'] rect", "Math.round(element.getBBox().x)")
                        .get(0));

        JsonElement lasting = Run.node(run.windows().get(2), "n20").get("community");
        reader.use(
                tab,
                "#communities button:nth-child("
                        + (1 + tab.texts("#communities button").indexOf(lasting.getAsString())) + ")");
        reader.slideToWindow(tab, run, 0);
        assertThat(tab.texts("#members button"))
                .containsExactlyInAnyOrderElementsOf(Run.members(run.windows().get(0), lasting));
    }

    @Test
    void anEventGoesToItsCommunityInItsWindow() {
        Run run = open(reports.tracking());
        JsonObject merge = Run.list(run.json(), "events").stream()
                .filter(event -> event.get("type").getAsString().equals("merge"))
                .findFirst()
                .orElseThrow();
        JsonElement merged = merge.getAsJsonArray("to").get(0);
        tab.click("#events [data-window='" + merge.get("window") + "'][data-id='" + merged + "']");
        tab.waitUntil(() -> !tab.texts("#details:focus").isEmpty());
        assertThat(tab.texts("#members button"))
                .containsExactlyInAnyOrderElementsOf(
                        Run.members(run.windows().get(merge.get("window").getAsInt()), merged));
    }
}
