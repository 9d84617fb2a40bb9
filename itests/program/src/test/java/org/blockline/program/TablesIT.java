package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Points, signs and layers, from the file to the result. */
class TablesIT {
    private static final Path POINTS = Program.ROOT.resolve("examples/points.csv");

    @TempDir
    Path folder;

    @Test
    void theExampleIsWhatGenerateMakesAndItsGroupsAreFoundAndDrawn() throws IOException {
        assertThat(Program.in(folder)
                        .run("generate", "points", "nodes=300", "groups=4", "dimensions=5", "separation=5")
                        .succeeded()
                        .out())
                .isEqualToNormalizingNewlines(Files.readString(POINTS));

        JsonObject result = Program.in(folder)
                .run("detect", POINTS, "--points", "--truth", "group", "--communities", 4, "--json", "-o", "map.svg")
                .json();

        assertThat(result.getAsJsonObject("truth").get("ami").getAsDouble()).isGreaterThan(0.95);
        assertThat(result.getAsJsonObject("network").get("coordinates").toString())
                .isEqualTo("[\"x1\",\"x2\",\"x3\",\"x4\",\"x5\"]");
        assertThat(folder.resolve("map.svg")).content().contains("Points", "5 dimensions");
    }

    @Test
    void theSmallCloudsOfTheExampleAreWholeOnEverySeed() {
        JsonObject counts = Program.in(folder)
                .run("compare", POINTS, "--points", "--seeds", 10, "--json")
                .succeeded()
                .json()
                .getAsJsonArray("rows")
                .get(0)
                .getAsJsonObject()
                .getAsJsonObject("communities");

        assertThat(List.of(counts.get("min").getAsInt(), counts.get("max").getAsInt()))
                .containsOnly(4);
    }

    @Test
    void columnsOfGroupsAreNoCoordinates() {
        assertThat(Program.in(folder)
                        .reading("id,x,mine,known\na,0,1,1\nb,1,1,1\nc,50,2,2\nd,51,2,2\n")
                        .run("score", "-", "mine", "--truth", "known", "--points", "--neighbours", 1)
                        .succeeded()
                        .out())
                .contains("4 nodes, 2 links", "Points from 1 column: x\n", "neighbours k=1");
    }

    @Test
    void eachWindowOfPointsGetsItsOwnLinks() {
        String rows = "id,year,x\na,1,0\nb,1,1\nc,1,50\nd,1,51\na,2,0\nb,2,50\nc,2,1\nd,2,51\n";
        List<JsonElement> windows = Program.in(folder)
                .reading(rows)
                .run("track", "-", "--window", 1, "--points", "--neighbours", 1, "--json")
                .json()
                .getAsJsonArray("windows")
                .asList();

        assertThat(windows).extracting(TablesIT::companyOfFirst).containsExactly("ab", "ac");
    }

    @Test
    void eachWindowHasItsLayersAndItsNegativeLinks() {
        String rows =
                "source,target,weight,kind,time\na,b,2,x,1\nc,d,5,y,1\nb,c,-3,x,1\na,b,-1,y,1\na,c,1,x,2\nb,d,1,y,2\n";
        List<JsonElement> windows = Program.in(folder)
                .reading(rows)
                .run("track", "-", "--window", 1, "--negative", "drop", "--layer", "kind", "--json")
                .json()
                .getAsJsonArray("windows")
                .asList();

        assertThat(windows).extracting(TablesIT::companyOfFirst).containsExactly("ab", "ac");
        assertThat(windows.get(0).getAsJsonObject().getAsJsonArray("layers"))
                .extracting(JsonElement::getAsJsonObject)
                .extracting(layer -> layer.get("name").getAsString() + " "
                        + layer.get("between").getAsDouble())
                .containsExactly("negative 0.75", "x 0.0", "y 0.0");
    }

    /** The ids in the first node's community. */
    private static String companyOfFirst(JsonElement window) {
        List<JsonObject> nodes = window.getAsJsonObject().getAsJsonArray("nodes").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
        return nodes.stream()
                .filter(node -> node.get("community").equals(nodes.get(0).get("community")))
                .map(node -> node.get("id").getAsString())
                .reduce("", String::concat);
    }
}
