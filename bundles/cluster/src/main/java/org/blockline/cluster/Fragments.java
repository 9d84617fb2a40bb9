package org.blockline.cluster;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** Lone nodes and pairs are no communities. Each joins the neighbouring group that it is most similar to. */
public final class Fragments {
    /** The fewest nodes that can hold a cycle. */
    public static final int SMALLEST_COMMUNITY = 3;

    private Fragments() {}

    /** The groups with their fragments absorbed, which keeps them connected. They place every node. */
    public static Partition absorbed(Graph graph, Partition groups, double resolution) {
        return absorbedWithin(Partitions.whole(groups.nodeCount()), graph, groups, resolution);
    }

    /** Like {@link #absorbed}, where a fragment may join only a group inside the same coarser one. */
    public static Partition absorbedWithin(Partition coarser, Graph graph, Partition groups, double resolution) {
        Partition current = groups;
        int before;
        do {
            before = current.count();
            current = absorbedOnce(coarser, graph, current, resolution);
        } while (current.count() < before);
        return current;
    }

    private static Partition absorbedOnce(Partition coarser, Graph graph, Partition groups, double resolution) {
        if (IntStream.range(0, groups.count()).allMatch(group -> groups.size(group) >= SMALLEST_COMMUNITY)) {
            return groups;
        }
        Grouping totals = new Grouping(graph, groups.toArray());
        Tally links = new Tally();
        int[] partners = new int[groups.count()];
        Arrays.setAll(
                partners,
                group -> groups.size(group) < SMALLEST_COMMUNITY
                        ? bestNeighbour(group, groups, coarser, totals, resolution, links)
                        : group);
        return Partitions.merged(groups, Partitions.joined(partners));
    }

    private static int bestNeighbour(
            int fragment, Partition groups, Partition coarser, Grouping totals, double resolution, Tally links) {
        Graph graph = totals.graph();
        int first = groups.member(fragment, 0);
        int last = groups.member(fragment, groups.size(fragment) - 1);
        links.clear(graph.degree(first) + graph.degree(last));
        for (int i = 0; i < groups.size(fragment); i++) {
            int node = groups.member(fragment, i);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (coarser.of(graph.neighbour(slot)) == coarser.of(node)) {
                    links.add(groups.of(graph.neighbour(slot)), graph.weight(slot));
                }
            }
        }
        int best = fragment;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < links.size(); i++) {
            int other = links.group(i);
            double expected = totals.expected(first, other) + (first == last ? 0 : totals.expected(last, other));
            double similarity = links.weight(i) - resolution * expected;
            if (other != fragment && similarity > highest) {
                highest = similarity;
                best = other;
            }
        }
        return best;
    }
}
