package org.blockline.contracts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;

/** Small graphs whose structure is known. */
public final class Graphs {
    private Graphs() {}

    /** A builder with the nodes "0" to {@code count - 1}. */
    public static NetworkBuilder numbered(int count) {
        return Network.builder().nodes(count, Integer::toString);
    }

    /** An undirected graph from the ends of its links, two numbers for each. */
    public static Graph of(int nodes, int... ends) {
        NetworkBuilder builder = numbered(nodes);
        for (int i = 0; i < ends.length; i += 2) {
            builder.link(ends[i], ends[i + 1]);
        }
        return Graph.of(builder.build());
    }

    /** Cliques of consecutive nodes, each joined to the next by one link. It needs at least three. */
    public static Network ringOfCliques(int cliques, int size) {
        NetworkBuilder builder = numbered(cliques * size);
        for (int node = 0; node < cliques * size; node++) {
            for (int other = node / size * size; other < node; other++) {
                builder.link(other, node);
            }
            if (node % size == size - 1) {
                builder.link(node, (node + 1) % (cliques * size));
            }
        }
        return builder.build();
    }

    /** Groups of consecutive nodes, each pair linked with one chance inside a group and another between groups. */
    public static Network planted(int groups, int size, double inside, double between, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder = numbered(groups * size);
        for (int node = 0; node < groups * size; node++) {
            for (int other = 0; other < node; other++) {
                if (random.nextDouble() < (node / size == other / size ? inside : between)) {
                    builder.link(other, node);
                }
            }
        }
        return builder.build();
    }

    /** Random records, with loops and repeats. The seed also decides whether it is weighted, directed or two-mode. */
    public static Network anyKind(int nodes, int records, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean weighted = random.nextBoolean();
        int kind = nodes < 2 ? 0 : random.nextInt(3);
        int firstMode = kind == 2 ? nodes / 2 : 0;
        NetworkBuilder builder = numbered(nodes).directed(kind == 1);
        for (int node = firstMode; kind == 2 && node < nodes; node++) {
            builder.secondMode(node);
        }
        for (int record = 0; record < records; record++) {
            int source = random.nextInt(kind == 2 ? firstMode : nodes);
            int target = random.nextInt(firstMode, nodes);
            if (weighted) {
                builder.link(source, target, 1 + random.nextInt(9));
            } else {
                builder.link(source, target);
            }
        }
        return builder.build();
    }

    /** A path whose nodes are numbered at random. */
    public static Graph shuffledPath(int nodes) {
        Ordering numbers = shuffled(nodes, 1);
        return of(
                nodes,
                IntStream.range(0, 2 * nodes - 2)
                        .map(end -> numbers.nodeAt((end + 1) / 2))
                        .toArray());
    }

    /** A random ordering. */
    public static Ordering shuffled(int nodes, long seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        return Ordering.of(order.stream().mapToInt(Integer::intValue).toArray());
    }

    /** The shapes that break careless code: one node, no links, pieces, isolated nodes, a star, and every kind. */
    public static List<Graph> awkward() {
        List<Graph> graphs = new ArrayList<>(List.of(
                of(1),
                of(4),
                of(2, 0, 1),
                of(8, 0, 2, 2, 4, 4, 0, 1, 5, 5, 7),
                of(6, 3, 0, 3, 1, 3, 2, 3, 4, 3, 5),
                of(4, 0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3)));
        for (int seed = 0; seed < 10; seed++) {
            graphs.add(Graph.of(anyKind(20, 45, seed)));
        }
        return graphs;
    }

    /** A square lattice, numbered row by row. From row {@code waist} to the one before, only the first two columns are linked. */
    public static Graph lattice(int rows, int columns, int waist) {
        NetworkBuilder builder = numbered(rows * columns);
        for (int node = 0; node < rows * columns; node++) {
            if (node % columns > 0) {
                builder.link(node - 1, node);
            }
            if (node >= columns && (node / columns != waist || node % columns < 2)) {
                builder.link(node - columns, node);
            }
        }
        return Graph.of(builder.build());
    }
}
