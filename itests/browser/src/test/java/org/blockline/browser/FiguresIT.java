package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the figures on the page against the JSON and the table of the same run. */
class FiguresIT extends InChromium {
    private static final Reader READER = Reader.MOUSE_WIDE;

    @ParameterizedTest
    @EnumSource
    void everyLevelOfEveryKindAgreesWithTheJson(Kind kind) throws IOException {
        Run run = open(kind.in(reports));
        expectTable(run);
        expectCommunities(run.json());
        expectNodes(run.json());
        expectDownload(run, "membership.csv");
        for (int level = 0; level < run.levels().size() && run.levels().size() > 1; level++) {
            Reader.KEYBOARD_WIDE.slide(tab, "#level", level);
            expectLevel(run, level);
        }
    }

    @Test
    void anotherLevelHasTheFiguresOfARunThatAsksForIt() {
        Run run = open(reports.hierarchy());
        int other = run.answer() == 0 ? 1 : 0;
        READER.slide(tab, "#level", other);
        JsonObject asked =
                reports.hierarchy("--level", Integer.toString(other + 1)).json();
        expectCommunities(asked);
        expectNumber(tab.text("#level-summary").replaceAll(".*modularity |\\.$", ""), asked.get("modularity"));
    }

    @Test
    void everyWindowAgreesWithTheJson() throws IOException {
        Run run = open(reports.tracking());
        for (int index = 0; index < run.windows().size(); index++) {
            JsonObject window = run.windows().get(index);
            READER.slideToWindow(tab, run, index);
            assertThat(tab.text("#window-summary"))
                    .startsWith(window.get("count") + " ")
                    .contains(window.get("evidence").getAsString());
            expectCommunities(window);
            expectNodes(window);
        }
        assertThat(tab.texts("#events td:nth-child(2)"))
                .isEqualTo(Run.list(run.json(), "events").stream()
                        .map(event -> event.get("type").getAsString())
                        .toList());
        expectDownload(run, "membership.csv");
    }

    @Test
    void theDownloadOfAnOrderingAndOfHostileNamesIsTheTableToo() throws IOException {
        expectDownload(open(reports.arcs()), "ordering.csv");
        expectDownload(open(reports.cliques()), "membership.csv");
    }

    private void expectDownload(Run run, String name) throws IOException {
        List<String> saved =
                Files.readAllLines(tab.download(reports.folder().resolve(name), () -> tab.click("#download")));
        List<String> written = Files.readAllLines(run.table());
        assertThat(saved.get(0)).isEqualTo(written.get(0));
        assertThat(saved.stream().sorted().toList())
                .isEqualTo(written.stream().sorted().toList());
    }

    private void expectTable(Run run) {
        boolean twoMode = run.json().getAsJsonObject("network").get("bipartite").getAsBoolean();
        List<String> sizes = tab.each(
                "#table tbody tr",
                "element.cells[0].textContent.trim() + ': ' + [...element.cells]"
                        + ".filter(cell => /(nodes|points)$/i.test(cell.dataset.heading)).map(cell => cell.textContent.trim())");
        assertThat(sizes)
                .containsExactlyInAnyOrderElementsOf(Run.list(run.json(), "communities").stream()
                        .filter(community -> run.count() > 1)
                        .map(community -> community.get("id") + ": "
                                + (twoMode
                                        ? sizeInMode(run, community, 1) + "," + sizeInMode(run, community, 2)
                                        : community.get("size")))
                        .toList());
    }

    private static long sizeInMode(Run run, JsonObject community, int mode) {
        return run.nodes().stream()
                .filter(node -> node.get("community").equals(community.get("id"))
                        && node.get("mode").getAsInt() == mode)
                .count();
    }

    /** Selects each community that has a button, and gives what the details then say, by its number. */
    private Map<Integer, JsonObject> details() {
        Map<Integer, JsonObject> details = new TreeMap<>();
        tab.each("#communities button", """
                (element.click(), JSON.stringify({
                  number: element.textContent,
                  size: [...document.querySelectorAll('#details dt')].filter(term => /(nodes|points)$/i.test(term.textContent))
                      .reduce((sum, term) => sum + Number(term.nextSibling.textContent.replaceAll(',', '')), 0),
                  members: [...document.querySelectorAll('#members .link')].map(member => member.textContent),
                  ...Object.fromEntries([...document.querySelectorAll('#details dt')]
                      .map(term => [term.textContent.replace('Weight', 'Links'), term.nextSibling.textContent]))}))""").stream()
                .map(text -> JsonParser.parseString(text).getAsJsonObject())
                .forEach(shown -> details.put(shown.get("number").getAsInt(), shown));
        return details;
    }

    private void expectCommunities(JsonObject detection) {
        Map<Integer, JsonObject> details = details();
        assertThat(details).hasSize(Math.min(30, detection.get("count").getAsInt()));
        details.forEach((id, shown) -> {
            JsonObject community = Run.list(detection, "communities").stream()
                    .filter(each -> each.get("id").getAsInt() == id)
                    .findFirst()
                    .orElseThrow();
            expectMembers(shown, Run.members(detection, community.get("id")));
            Map.of("Links inside", "inside", "Links to others", "outside", "Conductance", "conductance")
                    .forEach((term, field) -> expectNumber(shown.get(term).getAsString(), community.get(field)));
        });
    }

    private static void expectMembers(JsonObject shown, List<String> members) {
        assertThat(shown.get("size").getAsInt()).isEqualTo(members.size());
        assertThat(shown.getAsJsonArray("members").asList().stream().map(JsonElement::getAsString))
                .hasSize(Math.min(200, members.size()))
                .isSubsetOf(members);
    }

    private void expectLevel(Run run, int index) {
        JsonObject level = run.levels().get(index);
        int count = level.get("count").getAsInt();
        assertThat(tab.text("#level-summary"))
                .startsWith("Level " + (index + 1) + " of " + run.levels().size() + ". " + count + " ");
        List<JsonObject> nodes = run.nodes();
        Map<Integer, JsonObject> details = details();
        assertThat(details).hasSize(Math.min(30, count));
        details.forEach((id, shown) -> expectMembers(
                shown,
                IntStream.range(0, nodes.size())
                        .filter(node ->
                                level.getAsJsonArray("community").get(node).getAsInt() == id)
                        .mapToObj(node -> nodes.get(node).get("label").getAsString())
                        .toList()));
    }

    /** The least certain node and the best bridge, whose figures are the least likely to be right by chance. */
    private void expectNodes(JsonObject detection) {
        for (Comparator<JsonObject> order : List.<Comparator<JsonObject>>of(
                Comparator.comparingDouble(node -> node.get("confidence").getAsDouble()),
                Comparator.comparingDouble(node ->
                        node.has("participation") ? -node.get("participation").getAsDouble() : 0))) {
            JsonObject node = Run.list(detection, "nodes").stream().min(order).orElseThrow();
            Reader.KEYBOARD_WIDE.lookUp(tab, node.get("label").getAsString());
            assertThat(tab.text("#selected")).endsWith(" " + node.get("community") + ".");
            Map<String, String> facts = tab.facts();
            if (!node.has("mode")) {
                assertThat(facts.get("Row and column").replace(",", "")).startsWith(node.get("position") + " of ");
            }
            Map.of("Confidence", "confidence", "Spread of its links", "participation", "Score as a hub", "hub_z")
                    .forEach((term, field) -> {
                        if (node.has(field) && detection.get("count").getAsInt() > 1) {
                            expectNumber(facts.get(term), node.get(field));
                        }
                    });
        }
    }

    /** To the last digit that is shown. */
    private static void expectNumber(String shown, JsonElement expected) {
        int decimals = shown.contains(".") ? shown.length() - shown.indexOf('.') - 1 : 0;
        assertThat(Double.parseDouble(shown.replace(",", "").replace('−', '-')))
                .isCloseTo(expected.getAsDouble(), within(0.501 * Math.pow(10, -decimals)));
    }
}
