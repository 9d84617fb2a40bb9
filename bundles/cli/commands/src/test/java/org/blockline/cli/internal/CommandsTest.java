package org.blockline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Repeats;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.stage.Effort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private final FakePipeline pipeline = new FakePipeline();
    private final FakeConsole console = new FakeConsole();

    private int run(String line) {
        return new CommandRunnerComponent(pipeline, "1.2.3").run(List.of(line.split(" ")), console);
    }

    @Test
    void anOutputThatFailsLeavesTheOthersAndTheSummary() {
        assertThat(run("detect a.csv -o faulty.png -o b.csv")).isEqualTo(2);
        assertThat(pipeline.calls).contains("write b.csv");
        assertThat(console.printed()).contains("2 communities", "Saved b.csv.");
        assertThat(console.told()).contains("Cannot write faulty.png.");
    }

    @Test
    void flagsBecomeTheRequest() {
        assertThat(run(
                        "detect a.csv --preset paper --effort BEST --seed -5 --threads 3 --optimizer mine --filters ao,ro"
                                + " --set mine.depth=2 --set a.b=c=d --communities 4 --overlap --truth club --undirected --repeats sum"
                                + " --no-header --source 2 --bipartite --largest-component --unweighted"))
                .isZero();

        Request request = pipeline.requests.get(0);
        assertThat(request)
                .extracting(
                        Request::preset,
                        Request::effort,
                        Request::seed,
                        Request::threads,
                        Request::overlap,
                        Request::unweighted,
                        Request::largestComponent)
                .containsExactly("paper", Effort.BEST, -5L, 3, true, true, true);
        assertThat(request.stages()).isEqualTo(Map.of("optimizer", List.of("mine"), "filter", List.of("ao", "ro")));
        assertThat(request.settings()).isEqualTo(Map.of("mine.depth", "2", "a.b", "c=d"));
        assertThat(request.communities()).hasValue(4);
        assertThat(request.truth()).contains("club");
        assertThat(request.directed()).contains(false);
        assertThat(request.repeats()).contains(Repeats.SUM);
        assertThat(request.readOptions().get(ReadOptions.HEADER)).isEqualTo("no");
        assertThat(request.readOptions().get(ReadOptions.SOURCE)).isEqualTo("2");
        assertThat(request.readOptions().get(ReadOptions.BIPARTITE)).isTrue();
    }

    @Test
    void theRecordedCommandHoldsOnlyWhatDecidesTheResult() {
        run("--plugins p detect --threads 2 --overlap a.gml -o b.csv --seed=7 --quiet --json");
        assertThat(String.join(" ", pipeline.requests.get(0).command()))
                .isEqualTo("blockline detect a.gml --seed 7 --overlap");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            detect a -o b.csv -o c.svg --nodes n | check b.csv;check c.svg;read a;nodes n;detect;write b.csv;write c.svg
            detect - --json                      | read standard input;detect;export json
            detect -- -a                         | read -a;detect
            inspect @a                           | read @a
            score a club                         | read a;score club
            score a --partition club             | read a;score club
            track a --window 7d                  | read a;track 7d 7d
            track a --window 7d --step 1d        | read a;track 7d 1d
            track pom.xml src                    | read pom.xml;snapshot;read src;snapshot
            generate ring                        | generate ring;export list
            """)
    void callsThePipelineInOrder(String line, String calls) {
        assertThat(run(line)).isZero();
        assertThat(pipeline.calls).containsExactly(calls.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            detcet a                          | Did you mean detect?
            detect                            | needs the file of a network
            detect a b                        | takes one file, but got a and b
            detect a --optimiser x            | has no flag --optimiser. Did you mean --optimizer?
            order a --overlap                 | order has no flag --overlap
            detect a --seed                   | --seed needs a value
            detect a --seed x                 | --seed takes a whole number, not 'x'
            detect a --seed 1 --seed 2        | given twice
            detect a --communities 0          | from 1
            detect a --effort most            | fast, normal or best
            detect a --set depth=2            | ID.NAME=VALUE
            detect a --directed --undirected  | contradict
            detect pom.xml -o ./pom.xml       | never overwritten
            detect a --truth pom.xml -o pom.xml | never overwritten
            detect a -o - --json              | contradict
            score a                           | a network and one partition
            track a                           | --window
            track a b --window 1              | one file with --window
            track a b --step 1                | --step only with --window
            track pom.xml lost                | lost: there is no such file
            generate grid                     | not 'grid': ring
            generate ring 5                   | NAME=VALUE
            compare a -o t.html               | .csv, .tsv or .json, or drawn as .svg
            compare a -                       | standard input only if
            compare a b --truth               | found no a.groups
            compare a --sweep depth=1,2       | ID.NAME=V,V,V
            compare a --sweep list.x=1,2      | no part of it
            compare a --sweep a.b=1 --set a.b=2 | Keep one
            services nothing                  | optimizer, exporter and generator
            """)
    void refusesInOneLineBeforeAnyWork(String line, String message) {
        assertThat(run(line)).isEqualTo(2);
        assertThat(console.told()).startsWith("blockline: ").contains(message).hasLineCount(1);
        assertThat(console.printed()).isEmpty();
        assertThat(pipeline.calls).isEmpty();
    }

    @Test
    void eachFaultHasItsStatusAndNoTrace() {
        Map<RuntimeException, Integer> statuses = Map.of(
                new InputException("bad \u001b[2J name"), 2,
                new StageException("mine threw", new IllegalStateException()), 1,
                new IllegalStateException("ours"), 1,
                new CancellationException(), 130);
        statuses.forEach((fault, status) -> {
            pipeline.onDetect = request -> {
                throw fault;
            };
            assertThat(run("detect a")).isEqualTo(status);
        });
        assertThat(console.told()).hasLineCount(4).doesNotContain("\u001b");
    }

    @ParameterizedTest
    @CsvSource({"Broken pipe, 0, 0", "No space left on device, 2, 1"})
    void aClosedPipeIsNoFaultButAFullDiskIs(String cause, int status, int lines) {
        console.out = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
        assertThat(run("detect a")).isEqualTo(status);
        assertThat(console.told()).hasLineCount(lines);
    }

    @Test
    void pathsAreRelativeToTheConsole(@TempDir Path folder) throws IOException {
        console.folder = folder;
        Files.createFile(folder.resolve("known.csv"));
        run("score a club --truth known.csv");
        assertThat(pipeline.calls).containsExactly("read " + folder.resolve("a"), "score club");
        assertThat(pipeline.requests.get(0).truth())
                .contains(folder.resolve("known.csv").toString());
    }

    @Test
    void aGeneratorsParametersAreItsSettings() {
        run("generate ring size=5 --set ring.cliques=3");
        assertThat(pipeline.requests.get(0).settings()).isEqualTo(Map.of("ring.size", "5", "ring.cliques", "3"));
    }

    @Test
    void helpShowsAPlugInsSettingsAsDeclared() {
        assertThat(run("detect --help")).isZero();
        assertThat(console.printed()).contains("--communities K", "mine.depth=3", "100% ${deep}. (1 to 9)");
    }

    @Test
    void everyCommandHasHelpAndIsInTheOverview() {
        for (Verb verb : Verb.values()) {
            assertThat(run("help " + verb.word())).isZero();
            assertThat(console.printed()).contains("Usage: blockline " + verb.word());
        }
        run("--help");
        run("--version");
        assertThat(console.printed()).contains("\n  track ", "\n  shell ").endsWith("blockline 1.2.3\n");
    }

    @Test
    void servicesAsJson() {
        run("services optimizers --json");
        assertThat(JsonParser.parseString(console.printed())).isEqualTo(JsonParser.parseString("""
                {format: 1, services: [{kind: optimizer, id: mine, description: 'A plug-in.', bundle: 'org.example',
                  suffixes: [], settings: [{name: depth, type: integer, default: 3, range: '1 to 9', help: '100% ${deep}.'}]}]}
                """));
    }

    @Test
    void thePictureNeedsATerminalAndItsColoursNeedConsent() {
        run("detect a");
        assertThat(console.printed()).doesNotContain("█", "▀");
        console.terminal = true;
        console.variables = Map.of("NO_COLOR", "1");
        run("detect a");
        assertThat(console.printed()).contains("█").doesNotContain("\u001b");
        console.variables = Map.of();
        run("detect a");
        assertThat(console.printed()).contains("\u001b[38;5;");
    }

    @Test
    void compareGivesTheSpreadAndGoesOnPastAFailure(@TempDir Path folder) throws IOException {
        console.folder = folder;
        pipeline.onDetect = request -> {
            if (request.stages().containsValue(List.of("bad")) && request.seed() == 2) {
                throw new StageException("bad threw", null);
            }
        };

        assertThat(run("compare a --optimizer bad,mine --seeds 3 -o t.csv -o t.json"))
                .isZero();

        assertThat(console.printed())
                .containsPattern("bad +failed")
                .containsPattern("mine +0.2500 +3.0")
                .contains("±1.0");
        assertThat(console.told()).isEqualTo("warning: bad failed: bad threw\n");
        List<String> csv = Files.readAllLines(folder.resolve("t.csv"));
        assertThat(csv.get(0))
                .startsWith(
                        "optimizer,seeds,objective_id,objective_value,objective_value_sd,communities,communities_sd,");
        assertThat(csv.get(1)).startsWith("bad,0,,").endsWith("failed: bad threw");
        assertThat(csv.get(2)).startsWith("mine,3,wq,0.25,0.0,3.0,1.0,");
        JsonObject row = JsonParser.parseString(Files.readString(folder.resolve("t.json")))
                .getAsJsonObject()
                .getAsJsonArray("rows")
                .get(1)
                .getAsJsonObject();
        assertThat(row.get("communities")).isEqualTo(JsonParser.parseString("{mean: 3, sd: 1, min: 2, max: 4}"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("t.csv", "t.json");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void compareKeepsAPrivateFilePrivate(@TempDir Path folder) throws IOException {
        console.folder = folder;
        Path table = Files.writeString(folder.resolve("t.csv"), "old");
        Files.setPosixFilePermissions(table, PosixFilePermissions.fromString("rw-------"));

        assertThat(run("compare a --optimizer mine --seeds 1 -o t.csv")).isZero();

        assertThat(table).content().startsWith("optimizer,seeds,");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(table)))
                .isEqualTo("rw-------");
    }

    @Test
    void compareRunsEveryCombination() {
        run("compare a --optimizer x,y --filters none,ao+ro --seeds 1");
        assertThat(pipeline.requests.stream().map(Request::stages).distinct())
                .containsExactly(
                        Map.of("optimizer", List.of("x"), "filter", List.of()),
                        Map.of("optimizer", List.of("x"), "filter", List.of("ao", "ro")),
                        Map.of("optimizer", List.of("y"), "filter", List.of()),
                        Map.of("optimizer", List.of("y"), "filter", List.of("ao", "ro")));
    }

    @Test
    void compareFailsIfEveryRowDoes() {
        pipeline.onDetect = request -> {
            throw new InputException("a negative weight");
        };
        assertThat(run("compare a --optimizer x,y")).isEqualTo(2);
        assertThat(console.told()).isEqualTo("blockline: a negative weight\n");
    }
}
