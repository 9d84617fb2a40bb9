package org.blockline.pipeline.engine.internal.method;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.support.cluster.Partitions;

/**
 * Drops the smallest communities where they do not pay for their description. No resolution does that: a few nodes
 * that hang on a large community by one link are more similar to each other at any scale.
 */
final class Pruning {
    private static final int WORK_IN_SLOTS = 1 << 22;
    private static final int MOST_FAILURES = 3;

    private Pruning() {}

    static Communities of(Trial trial, Search search) {
        Graph graph = search.graph();
        Partition best = trial.partition();
        double shortest = trial.length();
        int failures = 0;
        for (int left = WORK_IN_SLOTS / (graph.slotCount() + 1);
                left > 0 && failures < Math.min(MOST_FAILURES, best.count() - 1);
                left--) {
            Partition fewer = withoutCommunity(graph, best, bySize(best, failures));
            double length = search.length(fewer);
            if (fewer.count() < best.count() && length < shortest) {
                best = fewer;
                shortest = length;
            } else {
                failures++;
            }
        }
        return Overlaps.afterMerging(trial.communities(), best);
    }

    private static int bySize(Partition communities, int rank) {
        return IntStream.range(0, communities.count())
                .boxed()
                .sorted(Comparator.comparingInt(communities::size))
                .toList()
                .get(rank);
    }

    /** Merges a community into the one that it has the most links to. */
    private static Partition withoutCommunity(Graph graph, Partition communities, int dropped) {
        double[] links = new double[communities.count()];
        for (int i = 0; i < communities.size(dropped); i++) {
            int node = communities.member(dropped, i);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                links[communities.of(graph.neighbour(slot))] += graph.weight(slot);
            }
        }
        links[dropped] = 0;
        int[] partners = IntStream.range(0, links.length).toArray();
        for (int other = 0; other < links.length; other++) {
            partners[dropped] = links[other] > links[partners[dropped]] ? other : partners[dropped];
        }
        return Partitions.merged(communities, Partitions.joined(partners));
    }
}
