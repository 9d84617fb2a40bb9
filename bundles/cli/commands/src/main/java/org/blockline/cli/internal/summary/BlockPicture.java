package org.blockline.cli.internal.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.Graph;
import org.blockline.result.Detection;

/** The ordered matrix in a few lines of a terminal, with the links inside each community in its colour. */
public final class BlockPicture {
    private static final int SIZE = 36;
    private static final String SHADES = " ░▒▓█";
    private static final String RESET = "\u001b[0m";

    /** Of the terminal's 256 colours, ramps from faint to full. The hues are near Okabe and Ito's. */
    private static final int[][] HUES = {
        {94, 136, 172, 214},
        {24, 31, 74, 117},
        {22, 29, 36, 43},
        {58, 100, 184, 227},
        {53, 96, 133, 175},
        {52, 88, 130, 202}
    };

    private static final int[] GREYS = {236, 239, 243, 248};
    private static final int BACKGROUND = 233;

    private final double[][] density = new double[SIZE][SIZE];
    private final Axis rows;
    private final Axis columns;
    private final double typical;

    private BlockPicture(Detection detection) {
        Graph graph = detection.graph();
        rows = new Axis(detection, false);
        columns = graph.twoMode() ? new Axis(detection, true) : rows;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (rows.bins[node] >= 0) {
                double[] row = density[rows.bins[node]];
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    row[columns.bins[graph.neighbour(slot)]] +=
                            graph.twoMode() ? graph.weight(slot) : graph.outWeight(slot);
                }
            }
        }
        for (int row = 0; row < rows.count; row++) {
            for (int column = 0; column < columns.count; column++) {
                density[row][column] /= (double) rows.sizes[row] * columns.sizes[column];
            }
        }
        typical = densityAroundTypicalLink();
    }

    /** The picture and an empty line, or nothing for a network without links. */
    public static String of(Detection detection, boolean colour) {
        if (detection.graph().linkCount() == 0) {
            return "";
        }
        BlockPicture picture = new BlockPicture(detection);
        return (colour ? picture.coloured() : picture.shaded()) + "\n";
    }

    /** The scale. Unlike the maximum, it lets neither a few hubs nor a haze of stray links drown the blocks. */
    private double densityAroundTypicalLink() {
        double[] sorted =
                Stream.of(density).flatMapToDouble(DoubleStream::of).sorted().toArray();
        double rest = DoubleStream.of(sorted).sum() * 2 / 3;
        int cell = 0;
        while (rest > sorted[cell] && cell < sorted.length - 1) {
            rest -= sorted[cell++];
        }
        return sorted[cell];
    }

    /** From 0, for next to nothing, to 4. */
    private int level(double value) {
        return (int) Math.round(4 * Math.sqrt(Math.min(1, value / typical)));
    }

    /** Each character is two cells: its upper half in the foreground colour, its lower half in the background. */
    private String coloured() {
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows.pixels(); row += 2) {
            text.append("  ");
            for (int column = 0; column < columns.pixels(); column++) {
                text.append("\u001b[38;5;").append(colour(row, column));
                text.append(";48;5;").append(colour(row + 1, column)).append("m▀");
            }
            text.append(RESET).append('\n');
        }
        return text.toString();
    }

    private int colour(int row, int column) {
        int level = level(at(row, column));
        if (level == 0) {
            return BACKGROUND;
        }
        int hue = rows.hues[rows.bin(row)];
        boolean inside = rows.communities[rows.bin(row)] == columns.communities[columns.bin(column)];
        return (inside ? HUES[hue % HUES.length] : GREYS)[level - 1];
    }

    private String shaded() {
        String edge = "─".repeat(columns.pixels());
        StringBuilder text = new StringBuilder("  ┌" + edge + "┐\n");
        for (int row = 0; row < rows.pixels(); row += 2) {
            text.append("  │");
            for (int column = 0; column < columns.pixels(); column++) {
                // Without colour to set the blocks apart, stray links have to be fainter.
                double share = Math.min(1, (at(row, column) + at(row + 1, column)) / 2 / typical);
                text.append(SHADES.charAt((int) Math.round(4 * share)));
            }
            text.append("│\n");
        }
        return text.append("  └").append(edge).append("┘\n").toString();
    }

    private double at(int row, int column) {
        return row < rows.pixels() ? density[rows.bin(row)][columns.bin(column)] : 0;
    }

    /** The linked nodes of one mode, in equal bins along the ordering. */
    private static final class Axis {
        /** Each node's bin, or -1. Bytes stay in the cache while every link is looked up. */
        private final byte[] bins;

        private final int count;
        private final int[] sizes = new int[SIZE];
        /** The community in the middle of each bin. */
        private final int[] communities = new int[SIZE];
        /** They count the communities that show, so that neighbours differ however many lie between. */
        private final int[] hues = new int[SIZE];

        Axis(Detection detection, boolean secondMode) {
            Graph graph = detection.graph();
            int[] nodes = IntStream.of(detection.arrangement().ordering().toArray())
                    .filter(node -> graph.degree(node) > 0 && graph.secondMode(node) == secondMode)
                    .toArray();
            count = Math.min(SIZE, nodes.length);
            bins = new byte[graph.nodeCount()];
            Arrays.fill(bins, (byte) -1);
            for (int i = 0; i < nodes.length; i++) {
                int bin = (int) ((long) i * count / nodes.length);
                bins[nodes[i]] = (byte) bin;
                sizes[bin]++;
            }
            Map<Integer, Integer> seen = new HashMap<>();
            for (int bin = 0; bin < count; bin++) {
                communities[bin] =
                        detection.communities().partition().of(nodes[(int) ((bin + 0.5) * nodes.length / count)]);
                seen.putIfAbsent(communities[bin], seen.size());
                hues[bin] = seen.getOrDefault(communities[bin], 0);
            }
        }

        /** A small network's bins are drawn twice as large. */
        private int zoom() {
            return count <= SIZE / 2 ? 2 : 1;
        }

        int pixels() {
            return count * zoom();
        }

        int bin(int pixel) {
            return pixel / zoom();
        }
    }
}
