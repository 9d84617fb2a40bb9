package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Points;
import org.blockline.model.Workers;

/**
 * Places a sample of points in the plane. Points with two coordinates lie where they are. Others start at their first
 * two principal components, and then move as in UMAP (McInnes, Healy and Melville, 2018): links pull, and points drawn
 * by chance push. The communities play no part, so the picture is a check on them. Deterministic.
 */
public final class PointMap {
    /** More dots only hide each other. */
    private static final int MOST_POINTS = 4000;

    /** UMAP's own numbers of rounds and of pushes for each pull. */
    private static final int ROUNDS = 200;

    private static final int PUSHES = 5;

    /** The links that pull at each point, on average. */
    private static final int LINKS_PER_POINT = 10;

    /** UMAP's limit on one step, and the size of its start, in the unit in which linked points lie about 1 apart. */
    private static final double LONGEST_STEP = 4;

    private static final double START_RADIUS = 10;

    private final int[] nodes;
    private final double[] xs;
    private final double[] ys;

    public PointMap(Points points, Graph graph, Workers workers) {
        SplittableRandom random = new SplittableRandom(1);
        this.nodes = sample(points.count(), random);
        if (isPlain(points)) {
            this.xs = Arrays.stream(nodes)
                    .mapToDouble(node -> points.value(node, 0))
                    .toArray();
            this.ys = Arrays.stream(nodes)
                    .mapToDouble(node -> points.value(node, 1))
                    .toArray();
            return;
        }
        double[][] start = PrincipalComponents.firstTwo(points, nodes, workers);
        this.xs = start[0];
        this.ys = start[1];
        for (int i = 0; i < nodes.length; i++) {
            // Points at one place would never part.
            xs[i] = START_RADIUS * xs[i] + random.nextDouble() / 10;
            ys[i] = START_RADIUS * ys[i] + random.nextDouble() / 10;
        }
        Web web = web(graph, workers);
        for (int round = 0; round < ROUNDS; round++) {
            workers.checkCancelled();
            double pace = 1 - (double) round / ROUNDS;
            for (Web.Link link : web.links()) {
                pull(link.from(), link.to(), pace);
                for (int i = 0; i < PUSHES; i++) {
                    push(random.nextBoolean() ? link.from() : link.to(), random.nextInt(nodes.length), pace);
                }
            }
        }
    }

    /** Whether the points need no map, having two coordinates. */
    public static boolean isPlain(Points points) {
        return points.dimensions() == 2;
    }

    /** In an order of chance, so that no community is drawn on top of the others. */
    private static int[] sample(int count, SplittableRandom random) {
        int[] all = IntStream.range(0, count).toArray();
        int size = Math.min(count, MOST_POINTS);
        for (int i = 0; i < size; i++) {
            int other = random.nextInt(i, count);
            int chosen = all[other];
            all[other] = all[i];
            all[i] = chosen;
        }
        return Arrays.copyOf(all, size);
    }

    /** A sample alone has hardly a link, so each point stands for the nodes that are fewest links away from it. */
    private Web web(Graph graph, Workers workers) {
        int[] cells = new int[graph.nodeCount()];
        Arrays.fill(cells, Partition.NONE);
        int[] queue = Arrays.copyOf(nodes, cells.length);
        for (int i = 0; i < nodes.length; i++) {
            cells[nodes[i]] = i;
        }
        int end = nodes.length;
        for (int next = 0; next < end; next++) {
            for (int slot = graph.start(queue[next]); slot < graph.end(queue[next]); slot++) {
                if (cells[graph.neighbour(slot)] == Partition.NONE) {
                    cells[graph.neighbour(slot)] = cells[queue[next]];
                    queue[end++] = graph.neighbour(slot);
                }
            }
        }
        // Pieces without a sampled point share a cell, which is not drawn.
        Arrays.setAll(cells, node -> cells[node] == Partition.NONE ? nodes.length : cells[node]);
        return new Web(
                graph.quotient(Partition.fromLabels(cells), workers),
                IntStream.range(0, nodes.length).toArray(),
                LINKS_PER_POINT * nodes.length);
    }

    private void pull(int a, int b, double pace) {
        double dx = xs[a] - xs[b];
        double dy = ys[a] - ys[b];
        double share = Math.min(0.5, pace / (1 + dx * dx + dy * dy));
        xs[a] -= share * dx;
        ys[a] -= share * dy;
        xs[b] += share * dx;
        ys[b] += share * dy;
    }

    private void push(int moved, int from, double pace) {
        double dx = xs[moved] - xs[from];
        double dy = ys[moved] - ys[from];
        double square = dx * dx + dy * dy;
        double force = 1 / ((1e-3 + square) * (1 + square));
        xs[moved] += pace * Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, force * dx));
        ys[moved] += pace * Math.max(-LONGEST_STEP, Math.min(LONGEST_STEP, force * dy));
    }

    public int size() {
        return nodes.length;
    }

    /** The network's node for one of the map's own numbers. */
    public int node(int number) {
        return nodes[number];
    }

    public double x(int number) {
        return xs[number];
    }

    public double y(int number) {
        return ys[number];
    }
}
