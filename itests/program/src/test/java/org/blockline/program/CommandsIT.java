package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on the real stages. Most run as one script in the shell, which spares a launch for each. */
class CommandsIT {
    @TempDir
    Path folder;

    private Outcome script(List<String> commands) throws IOException {
        Files.copy(Program.FOOTBALL, folder.resolve("football.gml"));
        return Program.in(folder)
                .reading(String.join("\n", commands) + "\n")
                .run("shell")
                .succeeded();
    }

    private JsonObject saved(String file) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(file))).getAsJsonObject();
    }

    private static List<JsonObject> objects(JsonObject parent, String name) {
        return parent.getAsJsonArray(name).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    /** The communities as sets of ids, which no numbering changes. */
    private static Set<Set<String>> communities(JsonObject result) {
        return Set.copyOf(objects(result, "nodes").stream()
                .filter(node -> !node.get("community").isJsonNull())
                .collect(Collectors.groupingBy(
                        node -> node.get("community").getAsInt(),
                        Collectors.mapping(node -> node.get("id").getAsString(), Collectors.toSet())))
                .values());
    }

    @Test
    void theSummaryAnswersInWords() {
        Outcome outcome = Program.in(folder).run("detect", Program.FOOTBALL, "--truth", "value", "--quiet");

        assertThat(outcome.succeeded().out())
                .contains(
                        "115 nodes, 613 links",
                        "The evidence is strong",
                        "0.4271 in file order",
                        "BrighamYoung",
                        "NMI 0.9",
                        "Save with -o")
                .containsPattern("1[12] communities")
                .doesNotContain("\u001b", "▀");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void badInputEndsWithStatusTwoAndLeavesNoFile() {
        Outcome outcome = Program.in(folder).reading("a b 1\nb c -2\n").run("detect", "-", "-o", "out.csv", "--quiet");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err())
                .contains("standard input, line 2", "--negative drop")
                .hasLineCount(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(Program.namesIn(folder)).isEmpty();
    }

    @Test
    void degenerateNetworksKeepEveryNodeUnderBothPresets() throws IOException {
        record Case(String file, String text, int nodes, Set<Set<String>> communities) {}
        List<Case> cases = List.of(
                new Case("one.gml", "graph [ node [ id 1 ] ]", 1, Set.of()),
                new Case("unlinked.gml", "graph [ node [ id 1 ] node [ id 2 ] ]", 2, Set.of()),
                new Case("loop.edges", "1 1\n", 1, Set.of()),
                new Case("repeats.edges", "1 2\n2 1\n1 2\n3 3\n", 3, Set.of(Set.of("1", "2"))),
                new Case(
                        "pieces.edges",
                        "1 2\n2 3\n3 1\n4 5\n5 6\n6 4\n",
                        6,
                        Set.of(Set.of("1", "2", "3"), Set.of("4", "5", "6"))));
        List<String> presets = List.of("default", "paper");
        List<String> commands = new ArrayList<>();
        for (Case each : cases) {
            Files.writeString(folder.resolve(each.file()), each.text());
            presets.forEach(preset -> commands.add(
                    "detect " + each.file() + " --preset " + preset + " -o " + each.file() + preset + ".json"));
        }

        script(commands);

        for (Case each : cases) {
            for (String preset : presets) {
                JsonObject result = saved(each.file() + preset + ".json");
                assertThat(objects(result, "nodes"))
                        .as("%s, %s", each.file(), preset)
                        .hasSize(each.nodes());
                assertThat(communities(result))
                        .as("%s, %s", each.file(), preset)
                        .isEqualTo(each.communities());
            }
        }
    }

    @Test
    void theSameSeedGivesTheSameBytesOnOneThreadAndOnTwo() throws IOException {
        script(List.of(
                "generate lfr nodes=3000 --threads 1 -o one.edges",
                "generate lfr nodes=3000 --threads 2 -o two.edges",
                "detect one.edges --seed 5 --threads 1 -o one.json -o one.html",
                "detect one.edges --seed 5 --threads 2 -o two.json -o two.html"));

        for (String suffix : List.of(".edges", ".json", ".html")) {
            assertThat(folder.resolve("two" + suffix))
                    .isNotEmptyFile()
                    .hasSameBinaryContentAs(folder.resolve("one" + suffix));
        }
    }

    @Test
    void footballGivesOnePartitionInEveryFormat() throws IOException {
        List<String> networks = List.of("edges", "csv", "tsv", "xlsx", "gml", "graphml", "gexf", "cyjs");
        List<String> partitions =
                List.of("json", "csv", "tsv", "xlsx", "clu", "groups", "gml", "graphml", "gexf", "cyjs");
        List<String> commands = new ArrayList<>();
        commands.add("inspect football.gml -o network." + String.join(" -o network.", networks));
        commands.add("detect football.gml -o found." + String.join(" -o found.", partitions));
        networks.forEach(suffix -> commands.add("detect network." + suffix + " -o from-" + suffix + ".json"));
        partitions.forEach(suffix -> commands.add(
                "score football.gml found." + suffix + " --truth found.json -o score-" + suffix + ".json"));

        script(commands);

        Set<Set<String>> expected = communities(saved("found.json"));
        assertThat(expected).hasSizeBetween(11, 12);
        for (String suffix : networks) {
            assertThat(communities(saved("from-" + suffix + ".json")))
                    .as(suffix)
                    .isEqualTo(expected);
        }
        for (String suffix : partitions) {
            JsonObject truth = saved("score-" + suffix + ".json").getAsJsonObject("truth");
            assertThat(truth.get("nodes").getAsInt()).as(suffix).isEqualTo(115);
            assertThat(truth.get("ari").getAsDouble()).as(suffix).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void compareRepeatsTheFiguresOfOrderAndScore() throws IOException {
        script(List.of(
                "generate ring-of-cliques cliques=6 size=5 -o ring.gml",
                "compare ring.gml --optimizer multilevel,gsa --seeds 2 --truth group -o table.json",
                "order ring.gml --optimizer gsa --seed 2 -o order.json",
                "score ring.gml group -o score.json"));

        // Each clique holds 10 of the 66 links and a sixth of the degrees.
        double modularity = 60.0 / 66 - 1.0 / 6;
        JsonObject run =
                objects(objects(saved("table.json"), "rows").get(1), "runs").get(1);
        assertThat(saved("score.json").get("modularity").getAsDouble()).isCloseTo(modularity, within(1e-6));
        assertThat(run.get("modularity").getAsDouble()).isCloseTo(modularity, within(1e-6));
        assertThat(run.get("objective_value").getAsDouble())
                .isCloseTo(
                        saved("order.json")
                                .getAsJsonObject("ordering")
                                .get("after")
                                .getAsDouble(),
                        within(1e-6));
    }

    @Test
    void datesAndSnapshotsTellTheSameStory() throws IOException {
        // Months of cliques of ten, by their first nodes. Two merge and split again, while one dies and one is born.
        int[][] cliques = {{0, 10, 20, 30}, {0, 20, 30}, {0, 10, 20, 40}};
        StringBuilder dated = new StringBuilder("date,source,target\n");
        for (int month = 0; month < cliques.length; month++) {
            StringBuilder snapshot = new StringBuilder();
            for (int first : cliques[month]) {
                for (int a = first; a < first + (month == 1 && first == 0 ? 20 : 10); a++) {
                    for (int b = first; b < a; b++) {
                        dated.append("%d/%d/2024,%d,%d\n".formatted(1 + a % 28, month + 1, a, b));
                        snapshot.append(a).append(' ').append(b).append('\n');
                    }
                }
            }
            Files.writeString(folder.resolve(month + ".edges"), snapshot);
        }
        Files.writeString(folder.resolve("dated.csv"), dated);

        script(List.of(
                "track dated.csv --window 1mo -o dated.json", "track 0.edges 1.edges 2.edges -o snapshots.json"));

        assertThat(objects(saved("dated.json"), "windows").get(1).get("label").getAsString())
                .isEqualTo("2024-02-01 to 2024-02-29");
        for (String file : List.of("dated.json", "snapshots.json")) {
            assertThat(objects(saved(file), "windows"))
                    .extracting(window -> window.get("count").getAsInt())
                    .containsExactly(4, 3, 4);
            assertThat(objects(saved(file), "events"))
                    .extracting(event ->
                            event.get("window") + " " + event.get("type").getAsString())
                    .containsExactly("1 merge", "2 birth", "2 death", "2 split");
        }
    }
}
