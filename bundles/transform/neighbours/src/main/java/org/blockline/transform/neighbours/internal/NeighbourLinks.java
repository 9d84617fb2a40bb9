package org.blockline.transform.neighbours.internal;

import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Workers;

/** Makes one undirected link of each pair of points of which either lists the other. */
final class NeighbourLinks {
    private static final int LINKS_OF_A_TASK = 1 << 14;

    private NeighbourLinks() {}

    /** What a link weighs. */
    enum Weighting {
        NONE,
        /** The Jaccard index of the two ends' lists, each with the end itself (Jarvis and Patrick, 1973). */
        SHARED,
        /** The {@link Closeness} of its length. */
        CLOSENESS
    }

    /** The links, among nodes that have only numbers. */
    static Network of(NeighbourLists lists, int nodes, Weighting weighting, Workers workers) {
        int[] sources = new int[lists.points() * lists.length()];
        int[] targets = new int[sources.length];
        double[] weights = weighting == Weighting.NONE ? null : new double[sources.length];
        int count = 0;
        for (int point = 0; point < lists.points(); point++) {
            workers.checkCancelled();
            for (int rank = 0; rank < lists.length(); rank++) {
                int other = lists.neighbour(point, rank);
                if (other > point || !lists.holds(other, point)) {
                    if (weights != null) {
                        weights[count] = Math.sqrt(lists.distance(point, rank));
                    }
                    sources[count] = point;
                    targets[count++] = other;
                }
            }
        }
        if (weights != null && weighting == Weighting.SHARED) {
            workers.forRanges(count, LINKS_OF_A_TASK, (from, to) -> {
                for (int link = from; link < to; link++) {
                    weights[link] = jaccard(lists, sources[link], targets[link]);
                }
            });
        }
        NetworkBuilder builder =
                Network.builder().nodes(nodes, Integer::toString).links(sources, targets, weights, count);
        // Which end comes first means nothing, even if the user asks for a directed network.
        IntStream.range(0, count).forEach(builder::mutual);
        Network links = builder.build();
        return weighting == Weighting.CLOSENESS ? Closeness.weigh(links, workers) : links;
    }

    private static double jaccard(NeighbourLists lists, int point, int other) {
        int shared = lists.holds(other, point) ? 1 : 0;
        for (int rank = 0; rank < lists.length(); rank++) {
            int neighbour = lists.neighbour(point, rank);
            shared += neighbour == other || lists.holds(other, neighbour) ? 1 : 0;
        }
        return shared / (2.0 * (lists.length() + 1) - shared);
    }
}
