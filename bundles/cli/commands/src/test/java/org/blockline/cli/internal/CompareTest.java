package org.blockline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Recipe;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which rows a comparison has, and what it says about them. */
class CompareTest {
    private final FakePipeline pipeline = new FakePipeline();
    private final FakeConsole console = new FakeConsole();

    @BeforeEach
    void inAnEmptyFolder(@TempDir Path folder) {
        console.folder = folder;
        pipeline.detection = request -> found(request, 6);
    }

    /** Some runs of the six cliques, with the optimizer and any partitioner of the request in the recipe. */
    private static Detection found(Request request, int count) {
        Detection plain = Results.detection(Graphs.ringOfCliques(6, 4), node -> node * count / 24);
        List<Recipe.Step> steps = new ArrayList<>();
        for (String kind : List.of("optimizer", "partitioner")) {
            for (String id : request.stages().getOrDefault(kind, List.of())) {
                steps.add(new Recipe.Step(kind, id, Map.of(), List.of()));
            }
        }
        Arrangement order = plain.arrangement();
        Recipe recipe = new Recipe("1", request.preset(), request.seed(), request.effort(), steps, List.of());
        return new Detection(
                new Arrangement(order.input(), recipe, order.ordering(), "wq", 0.5, 0.25, List.of(), List.of()),
                plain.communities(),
                plain.certainty(),
                plain.evidence(),
                plain.quality(),
                plain.levels(),
                plain.explanation());
    }

    private JsonObject compare(String words) throws IOException {
        List<String> line = List.of(("compare " + words + " -o t.json").split(" "));
        assertThat(new CommandRunnerComponent(pipeline, "1").run(line, console))
                .as(console.told())
                .isZero();
        return JsonParser.parseString(Files.readString(console.folder.resolve("t.json")))
                .getAsJsonObject();
    }

    /** The field at the end of a path, from each object of a list. */
    private static List<String> each(JsonObject root, String list, String... path) {
        List<String> values = new ArrayList<>();
        for (JsonElement item : root.getAsJsonArray(list)) {
            JsonElement field = item;
            for (String name : path) {
                field = field.getAsJsonObject().get(name);
            }
            values.add(field == null ? "" : field.getAsString());
        }
        return values;
    }

    @Test
    void whatAPartitionerMakesIdleGetsNoRowsAndNoRuns() throws IOException {
        JsonObject table =
                compare("a --partitioner none,direct --refiners none,x+y --criterion p,q --seeds 1 -o t.csv");

        assertThat(each(table, "rows", "method"))
                .containsExactly("refiners=none p", "refiners=none q", "x+y p", "x+y q", "direct");
        assertThat(each(table, "rows", "partitioner")).containsExactly("none", "none", "none", "none", "direct");
        assertThat(pipeline.calls).filteredOn("detect"::equals).hasSize(5);
        assertThat(pipeline.requests).anyMatch(request -> request.stages().containsValue(List.of("x", "y")));
        List<String> csv = Files.readAllLines(console.folder.resolve("t.csv"));
        assertThat(csv.get(0)).startsWith("partitioner,refiners,criterion,seeds,");
        assertThat(csv.get(5)).startsWith("direct,,,1,wq,").endsWith(",0,a,");
    }

    @Test
    void aSweepMultipliesOnlyTheRowsThatUseItsStage() throws IOException {
        JsonObject table = compare("a --optimizer mine,other --sweep mine.depth=1,2 --set other.x=5");

        assertThat(each(table, "rows", "method")).containsExactly("mine.depth=1", "mine.depth=2", "other");
        assertThat(each(table, "rows", "mine.depth")).containsExactly("1", "2", "");
        assertThat(pipeline.requests.stream().map(Request::settings).distinct())
                .containsExactly(Map.of("mine.depth", "1", "other.x", "5"), Map.of("mine.depth", "2", "other.x", "5"));
    }

    @Test
    void rowsShareAnOrderOnlyIfTheyWouldOrderAlike() throws IOException {
        compare("a --optimizer x,y --refiners p,q,r --seeds 2");

        assertThat(pipeline.orders).isEqualTo(2 * 2);
    }

    @Test
    void tiesShareTheirRanksAndAFailureRanksLast() throws IOException {
        Files.createFile(console.folder.resolve("a.groups"));
        Files.createFile(console.folder.resolve("b.groups"));
        // The modularity of 6, 3 and 2 runs of the cliques is 36/42 - 1/6 = 0.690, 39/42 - 1/3 = 0.595 and 0.452.
        Map<String, Integer> counts = Map.of("a x", 6, "a y", 6, "a z", 3, "b x", 2, "b y", 3);
        pipeline.detection = request -> {
            String network = request.truth().orElseThrow().endsWith("a.groups") ? "a " : "b ";
            Integer count =
                    counts.get(network + request.stages().get("optimizer").get(0));
            if (count == null) {
                throw new StageException("z threw", null);
            }
            return found(request, count);
        };

        JsonObject table = compare("a.csv b.edges.gz --optimizer x,y,z --truth");

        assertThat(each(table, "rows", "network"))
                .containsExactly("a.csv", "a.csv", "a.csv", "b.edges.gz", "b.edges.gz", "b.edges.gz");
        assertThat(each(table, "methods", "modularity", "rank")).containsExactly("1.75", "1.25", "3.0");
        assertThat(each(table, "methods", "communities", "mean")).containsExactly("4.0", "4.5", "");
        assertThat(console.told()).isEqualTo("warning: b.edges.gz: z failed: z threw\n");
        assertThat(console.printed()).containsPattern("y +0.2500 +4.5 +0.6429.*\n +rank +1.75 +1.25");
    }

    @Test
    void aNetworkWithoutItsGroupsIsNamed() throws IOException {
        Files.createFile(console.folder.resolve("b.clu"));

        compare("a.net b.net --truth NAME.clu --seeds 1");

        assertThat(console.told()).isEqualTo("warning: There is no a.clu, so a.net has no NMI, AMI or ARI.\n");
    }

    @Test
    void anOverruledRowOwnsUp() throws IOException {
        pipeline.detection = request -> request.seed() == 2 && request.stages().containsValue(List.of("weak"))
                ? Results.overruled(found(request, 1))
                : found(request, 6);

        JsonObject table = compare("a --extractor weak,good --optimizer x --seeds 2");

        assertThat(each(table, "rows", "overruled")).containsExactly("1", "0");
        assertThat(each(table, "rows", "moved", "mean")).containsExactly("0.125", "0.0");
        assertThat(console.told()).contains("row weak, the criterion strict overruled the extractor in 1 of 2 runs");
        assertThat(console.printed()).contains("weak *").doesNotContain("good *");
    }

    @Test
    void aFilesNameIsNoFormulaAndTheFigureGoesToAnExporter() throws IOException {
        compare("=a b --seeds 1 -o t.csv -o t.svg");

        assertThat(Files.readAllLines(console.folder.resolve("t.csv")).get(1)).startsWith("./=a,default,");
        assertThat(pipeline.calls).contains("write " + console.folder.resolve("t.svg"));
    }
}
