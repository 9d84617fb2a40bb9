package org.blockline.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How often a network without groups is called strong, and how often one with plain groups is not. */
final class VerdictPart {
    private static final int SEEDS = 20;

    private static final List<String> WITHOUT_GROUPS = List.of(
            "random nodes=30 degree=4",
            "random nodes=100 degree=6",
            "random",
            "lattice",
            "clouds nodes=200",
            "clouds",
            "clouds dimensions=10",
            "closure",
            "closure team=5 degree=12 closures=0");

    private static final List<String> WITH_GROUPS = List.of(
            "girvan-newman outside=5",
            "lfr mixing=0.5",
            "ring-of-cliques cliques=200",
            "lattice groups=3 side=20",
            "clouds groups=4 dimensions=10",
            "clouds groups=3 distance=6",
            "closure groups=4",
            "planted degree=5 mixing=0.2");

    private VerdictPart() {}

    static void run(Programs programs) throws IOException, InterruptedException {
        table(programs, "Without groups", WITHOUT_GROUPS);
        table(programs, "With groups", WITH_GROUPS);
    }

    private static void table(Programs programs, String title, List<String> kinds)
            throws IOException, InterruptedException {
        Markdown.table(title + ", of " + SEEDS + " seeds", "network", "strong", "weak", "none", "right count");
        for (String kind : kinds) {
            List<String> commands = new ArrayList<>();
            for (int seed = 1; seed <= SEEDS; seed++) {
                commands.add("generate " + kind + " --seed " + seed + " -o sample.gml");
                commands.add(
                        "detect sample.gml --largest-component --truth group --seed " + seed + " -o " + seed + ".json");
            }
            Path folder = programs.inOneShell(commands);
            Map<String, Integer> times = new HashMap<>();
            int right = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                JsonObject result = JsonParser.parseString(Files.readString(folder.resolve(seed + ".json")))
                        .getAsJsonObject();
                times.merge(result.get("evidence").getAsString(), 1, Integer::sum);
                right += result.get("count")
                                .equals(result.getAsJsonObject("truth").get("count"))
                        ? 1
                        : 0;
            }
            Markdown.row(
                    "`" + kind + "`",
                    times.getOrDefault("strong", 0),
                    times.getOrDefault("weak", 0),
                    times.getOrDefault("none", 0),
                    right);
        }
    }
}
