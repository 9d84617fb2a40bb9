package org.blockline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Whole processes at the sizes that most people have, beside igraph. Each time is the median of three runs. */
final class PacePart {
    private static final List<String> GENERATED = List.of(
            "lfr mixing=0.4 nodes=1000",
            "lfr mixing=0.4 nodes=3000",
            "lfr mixing=0.4 nodes=10000",
            "lfr mixing=0.4 nodes=30000",
            "lfr mixing=0.4 nodes=100000",
            "lfr mixing=0.4 nodes=200000",
            "lattice side=1000");

    private static final int RUNS = 3;

    private PacePart() {}

    /** Times the given lists of numbered links, or else generated networks. */
    static void run(Programs programs, List<Path> files) throws IOException, InterruptedException {
        Markdown.table("Pace", "network", "links", "Blockline, seconds", "igraph, seconds", "ratio");
        for (Path file : files) {
            row(programs, file.getFileName().toString(), file.toAbsolutePath());
        }
        for (String name : files.isEmpty() ? GENERATED : List.<String>of()) {
            row(programs, name, programs.generated(name).plain());
        }
    }

    private static void row(Programs programs, String name, Path file) throws IOException, InterruptedException {
        double[] ours = new double[RUNS];
        double[] theirs = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            ours[run] = programs.detect(List.of(file.toString()), Map.of()).seconds();
            theirs[run] = programs.igraph(file).map(Run::seconds).orElse(Double.NaN);
        }
        Arrays.sort(ours);
        Arrays.sort(theirs);
        try (Stream<String> links = Files.lines(file)) {
            Markdown.row(
                    "`" + name + "`",
                    (int) links.count(),
                    Markdown.number(ours[RUNS / 2], 2),
                    Markdown.number(theirs[RUNS / 2], 2),
                    Markdown.number(ours[RUNS / 2] / theirs[RUNS / 2], 2));
        }
    }
}
