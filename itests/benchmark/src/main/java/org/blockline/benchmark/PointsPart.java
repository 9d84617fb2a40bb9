package org.blockline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole processes, from a CSV of points in 50 dimensions to a table of communities. */
final class PointsPart {
    private static final String TABLE = "points.csv";
    private static final int DIMENSIONS = 50;
    private static final int NEIGHBOURS = 15;

    /** The points whose true neighbours are found by brute force. The rows are in an order of chance. */
    private static final int CHECKED = 500;

    private static final Pattern OWN_ESTIMATE = Pattern.compile("it found (\\d+%)");
    private static final Pattern COUNT = Pattern.compile("([\\d,]+) communit");
    private static final Pattern AMI = Pattern.compile("AMI ([\\d.]+),");

    private PointsPart() {}

    static void run(Programs programs, int fewest) throws IOException, InterruptedException {
        Markdown.table(
                "Points",
                "points",
                "seconds",
                "CPU seconds",
                "peak MB",
                "true neighbours linked",
                "own estimate",
                "finds",
                "AMI",
                "seconds by stage");
        for (int points : new int[] {fewest, 10 * fewest}) {
            Path table = programs.saved(
                    TABLE, "generate", "points", "nodes=" + points, "groups=20", "dimensions=" + DIMENSIONS);
            Run run = programs.detect(List.of(TABLE, "--points", "--truth", "group"), Map.of());
            Markdown.row(
                    points,
                    Markdown.number(run.seconds(), 1),
                    Markdown.number(run.cpuSeconds(), 1),
                    Markdown.number(run.megabytes(), 0),
                    points > fewest
                            ? ""
                            : Markdown.number(
                                            100
                                                    * recall(
                                                            table,
                                                            programs.saved(
                                                                    "links.edges", "inspect", TABLE, "--points")),
                                            1)
                                    + "%",
                    first(OWN_ESTIMATE, run.errors(), "exact"),
                    first(COUNT, run.output(), "unknown"),
                    first(AMI, run.output(), "unknown"),
                    run.stages());
        }
    }

    private static String first(Pattern pattern, String text, String otherwise) {
        return pattern.matcher(text)
                .results()
                .findFirst()
                .map(match -> match.group(1))
                .orElse(otherwise);
    }

    /** The share of some points' true neighbours to which they are linked. Ids are row numbers from 1. */
    private static double recall(Path table, Path links) throws IOException {
        double[][] rows;
        try (Stream<String> lines = Files.lines(table)) {
            rows = lines.skip(1)
                    .map(line -> Arrays.stream(line.split(",", -1), 1, 1 + DIMENSIONS)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        }
        Set<List<Integer>> linked = new HashSet<>();
        try (Stream<String> lines = Files.lines(links)) {
            lines.map(line -> line.split(" ", -1))
                    .map(ends -> pair(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[1]) - 1))
                    .filter(pair -> pair.get(0) < CHECKED)
                    .forEach(linked::add);
        }
        long found = IntStream.range(0, CHECKED)
                .mapToLong(point -> nearest(rows, point)
                        .filter(other -> linked.contains(pair(point, other)))
                        .count())
                .sum();
        return (double) found / CHECKED / NEIGHBOURS;
    }

    private static List<Integer> pair(int one, int other) {
        return List.of(Math.min(one, other), Math.max(one, other));
    }

    private static Stream<Integer> nearest(double[][] rows, int point) {
        double[] squares = new double[rows.length];
        for (int other = 0; other < rows.length; other++) {
            for (int column = 0; column < DIMENSIONS; column++) {
                double difference = rows[point][column] - rows[other][column];
                squares[other] += difference * difference;
            }
        }
        return IntStream.range(0, rows.length)
                .filter(other -> other != point)
                .boxed()
                .sorted(Comparator.comparingDouble(other -> squares[other]))
                .limit(NEIGHBOURS);
    }
}
