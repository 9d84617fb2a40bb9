package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The reports under test, each written by the built program when it is first wanted. They stay in target/ to be looked at. */
final class Reports {
    static final String HOSTILE_FILE = "<b>links<img src=x>.csv";
    static final List<String> HOSTILE_NAMES = List.of(
            "</script><script>alert(1)</script>",
            "<img src=x onerror=alert(2)>",
            "=1+1",
            "\"quoted\", (x[ & {{data}}",
            "__proto__",
            "Zoë 東京");

    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));

    private final Path folder = Files.createTempDirectory(ROOT.resolve("itests/browser/target"), "reports");

    Reports() throws IOException {}

    Path folder() {
        return folder;
    }

    private static String example(String file) {
        return ROOT.resolve("examples").resolve(file).toString();
    }

    /** Under the paper's preset, which has all three matrices. */
    Run football() {
        return run("football", "detect", example("football.gml"), "--preset", "paper", "--truth", "value");
    }

    /** The teams have a budget, of which a few are missing, and an attribute with the name of one of our columns. */
    Run games() {
        StringBuilder table = new StringBuilder("name,conference,budget,position\n");
        List<String> teams = read(Path.of(example("teams.csv"))).lines().skip(1).toList();
        for (int team = 0; team < teams.size(); team++) {
            table.append(teams.get(team) + "," + (team % 17 == 0 ? "NA" : 1000 + 7 * team) + ",=" + team % 2 + "\n");
        }
        write("budgets.csv", table.toString());
        return run("games", "detect", example("games.csv"), "--nodes", "budgets.csv");
    }

    Run twoMode() {
        return run("teams", "detect", example("teams.csv"), "--bipartite");
    }

    Run points() {
        return run("points", "detect", example("points.csv"), "--points");
    }

    /** It has no communities, and too many nodes to draw each. */
    Run lattice() {
        write("grid.csv", links(1600, node -> "n" + node, (a, b) -> a - b == 40 || a - b == 1 && a % 40 != 0));
        return run("lattice", "detect", "grid.csv");
    }

    /** Forty groups of five, with weighted arcs inside each and one to the next. */
    Run directed() {
        StringBuilder table = new StringBuilder("source,target,weight\n");
        for (int a = 0; a < 200; a++) {
            for (int step = 1; step < 5; step++) {
                table.append("n" + a + ",n" + (a / 5 * 5 + (a + step) % 5) + "," + (2.5 + a % 3) + "\n");
            }
            table.append(a % 5 == 0 ? "n" + a + ",n" + (a + 6) % 200 + ",0.5\n" : "");
        }
        write("flows.csv", table.toString());
        return run("directed", "detect", "flows.csv", "--directed", "--consensus", "2", "--overlap");
    }

    /** A ring of five cliques of eight, whose first nodes have the hostile names. */
    Run cliques() {
        IntFunction<String> name = node ->
                node < HOSTILE_NAMES.size() ? '"' + HOSTILE_NAMES.get(node).replace("\"", "\"\"") + '"' : "n" + node;
        write(HOSTILE_FILE, links(40, name, (a, b) -> a / 8 == b / 8 || (a + 1) % 40 == b || (b + 1) % 40 == a));
        return run("cliques", "detect", HOSTILE_FILE);
    }

    /** Sixteen cliques of ten, in four groups that each hold together loosely. */
    Run hierarchy(String... flags) {
        write(
                "links.csv",
                links(
                        160,
                        node -> "n" + node,
                        (a, b) -> a / 10 == b / 10
                                || (a / 40 == b / 40 && a % 10 == b % 10)
                                || a == b + 40 && a % 40 == 0));
        return run(
                "nested" + String.join("", flags),
                Stream.concat(Stream.of("detect", "links.csv"), Stream.of(flags))
                        .toArray(String[]::new));
    }

    Run arcs() {
        write("arcs.csv", "source,target,weight\na,b,2.5\nb,c,1\n");
        return run("order", "order", "arcs.csv", "--directed");
    }

    /** Five cliques of eight. In the second of three windows two merge, and the last is away with its class. */
    Run tracking() {
        write(
                "contacts.csv",
                "source,target,time\n"
                        + atTime(0, links(40, node -> "n" + node, (a, b) -> a / 8 == b / 8))
                        + atTime(1, links(32, node -> "n" + node, (a, b) -> a / 8 == b / 8 || a < 16))
                        + atTime(2, links(40, node -> "n" + node, (a, b) -> a / 8 == b / 8 || a < 16)));
        write(
                "classes.csv",
                IntStream.range(0, 40)
                        .mapToObj(node -> "n" + node + "," + "EDCBA".charAt(node / 8) + "\n")
                        .collect(Collectors.joining("", "id,class\n", "")));
        return run("tracking", "track", "contacts.csv", "--window", "1", "--nodes", "classes.csv");
    }

    private static String atTime(int time, String links) {
        return links.substring(links.indexOf('\n') + 1).replace("\n", "," + time + "\n");
    }

    private static String links(int nodes, IntFunction<String> name, BiFunction<Integer, Integer, Boolean> linked) {
        StringBuilder table = new StringBuilder("source,target\n");
        for (int a = 0; a < nodes; a++) {
            for (int b = 0; b < a; b++) {
                table.append(linked.apply(a, b) ? name.apply(a) + "," + name.apply(b) + "\n" : "");
            }
        }
        return table.toString();
    }

    private void write(String file, String text) {
        try {
            Files.writeString(folder.resolve(file), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Run run(String name, String... words) {
        Path report = folder.resolve(name + ".html");
        if (!Files.exists(report)) {
            start(name, words);
        }
        JsonObject json =
                JsonParser.parseString(read(folder.resolve(name + ".json"))).getAsJsonObject();
        return new Run(report, json, folder.resolve(name + ".csv"));
    }

    private void start(String name, String... words) {
        List<String> command = new ArrayList<>(List.of(
                "sh", ROOT.resolve("launcher/target/blockline/bin/blockline").toString()));
        command.addAll(List.of(words));
        command.addAll(List.of("-o", name + ".html", "-o", name + ".json", "-o", name + ".csv"));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .put("BLOCKLINE_CACHE", ROOT.resolve("launcher/target/cache").toString());
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(output).isZero();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("could not run " + command, e);
        }
    }
}
