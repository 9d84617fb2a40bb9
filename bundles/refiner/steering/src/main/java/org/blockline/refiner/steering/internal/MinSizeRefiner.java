package org.blockline.refiner.steering.internal;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Merges each community that is too small into the neighbour that it is most similar to, the smallest first. */
@Component
public final class MinSizeRefiner implements Refiner {
    static final Setting<Integer> NODES = Setting.integer(
            "nodes", 3, 1, Integer.MAX_VALUE, "The fewest members. --min-size sets it, and adds this refiner.");

    @Override
    public String id() {
        return "min-size";
    }

    @Override
    public String description() {
        return "Gives the communities that are too small to their best neighbours.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(NODES);
    }

    @Override
    public Phase phase() {
        return Phase.STEERING;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        int least = context.get(NODES);
        Graph graph = answer.graph();
        BitSet pinned = Steering.pinned(answer);
        Partition communities = merged(graph, answer.partition(), least, pinned, context);
        explain(answer.partition(), communities, least, pinned, context);
        if (communities.count() == answer.partition().count()) {
            return answer;
        }
        // The runs of a consensus get the same limit, or no merged community could come back in them.
        List<Partition> runs = answer.replicates().stream()
                .map(run -> merged(graph, run, least, pinned, context))
                .toList();
        return answer.withPartition(communities).withReplicates(runs);
    }

    private static Partition merged(Graph graph, Partition start, int least, BitSet pinned, Context context) {
        Partition communities = start;
        int before;
        do {
            before = communities.count();
            communities = Partitions.merged(communities, mergedOnce(graph, communities, least, pinned, context));
        } while (communities.count() < before);
        return communities;
    }

    /** Each community takes part in one merge as the smaller, or in any number as the one that takes. */
    private static Partition mergedOnce(Graph graph, Partition communities, int least, BitSet pinned, Context context) {
        Graph groups = graph.quotient(communities, context.workers());
        Grouping totals = Grouping.singletons(groups);
        BitSet staying = holding(pinned, communities);
        int[] partners = IntStream.range(0, communities.count()).toArray();
        int[] largestFirst = Components.largestFirst(communities);
        Tally links = new Tally();
        for (int rank = largestFirst.length - 1; rank >= 0 && communities.size(largestFirst[rank]) < least; rank--) {
            context.checkCancelled();
            int small = largestFirst[rank];
            if (!staying.get(small) && groups.degree(small) > 0) {
                totals.tally(small, links);
                partners[small] = mostSimilar(small, totals, links);
                totals.move(small, partners[small]);
                staying.set(partners[small]);
            }
        }
        return Partitions.joined(partners);
    }

    /** Links beyond chance, and not links alone, or the largest community would take all. */
    private static int mostSimilar(int small, Grouping totals, Tally links) {
        int best = 0;
        for (int i = 1; i < links.size(); i++) {
            if (links.weight(i) - totals.expected(small, links.group(i))
                    > links.weight(best) - totals.expected(small, links.group(best))) {
                best = i;
            }
        }
        return links.group(best);
    }

    private static BitSet holding(BitSet nodes, Partition communities) {
        BitSet holding = new BitSet();
        nodes.stream().forEach(node -> holding.set(communities.of(node)));
        return holding;
    }

    private static void explain(Partition before, Partition after, int least, BitSet pinned, Context context) {
        BitSet fixed = holding(pinned, after);
        int fixedGroups = 0;
        int pieces = 0;
        for (int community = 0; community < after.count(); community++) {
            if (after.size(community) < least) {
                fixedGroups += fixed.get(community) ? 1 : 0;
                pieces += fixed.get(community) ? 0 : 1;
            }
        }
        String fewer = " fewer than " + least + " nodes";
        if (pieces > 0) {
            context.warn(
                    Wording.count(pieces, "separate piece of the network has", "separate pieces of the network have")
                            + fewer
                            + " and no neighbour to join. Each stays one community, in spite of --min-size; --largest-component leaves small pieces out.");
        }
        if (fixedGroups > 0) {
            context.warn(Wording.count(fixedGroups, "group of --fixed has", "groups of --fixed have") + fewer
                    + ". Each stays, in spite of --min-size.");
        }
        if (pieces + fixedGroups == 0 && before.count() == after.count()) {
            context.warn("--min-size has no effect: no community has" + fewer + ".");
        }
    }
}
