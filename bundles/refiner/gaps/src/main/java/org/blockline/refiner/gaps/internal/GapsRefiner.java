package org.blockline.refiner.gaps.internal;

import java.util.List;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Reruns;
import org.blockline.cluster.score.Dispersion;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.CountRange;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * No community without a gap. A lattice or a cloud of points is described more briefly by many patches than by none,
 * but no gap parts the patches. Where the network is plainly of that kind, neighbours merge unless the profile dips
 * between them. In any doubt the communities stay, and the judge says how firm they are.
 */
@Component
public final class GapsRefiner implements Refiner {
    /** Fewer patches may be a few dense groups, between which the profile has no room to dip. */
    private static final int MANY_PATCHES = 8;

    /** The patches of a cloud have at least this togetherness. Below it a border needs ever less of a dip to stay. */
    private static final double ARBITRARY_BORDERS = 0.25;

    /** How much higher or lower a limit on the height of gaps would be nearly as good. It gives the range of counts. */
    private static final double LEEWAY = 1.15;

    @Override
    public String id() {
        return "gaps";
    }

    @Override
    public String description() {
        return "Merges neighbours that no gap parts, so that a continuum is one community. The patches stay as a level.";
    }

    @Override
    public Phase phase() {
        return Phase.ANSWER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        context.checkCancelled();
        Graph graph = answer.graph();
        if (answer.evidence() != Evidence.STRONG || !mayBeAContinuum(graph, answer.partition(), context)) {
            return answer;
        }
        double togetherness = Reruns.of(graph, answer.partition(), context).togetherness(graph);
        double limit = Border.HIGHEST_GAP * Math.max(1, ARBITRARY_BORDERS / togetherness);
        if (limit >= 1) {
            return answer;
        }
        // Larger patches have longer borders, in which chance digs no deep dips.
        Louvain louvain = new Louvain(Math.min(1, answer.blocks().resolution()), context);
        Partition patches = louvain.from(graph, answer.partition());
        Borders borders = new Borders(graph, context.workers());
        Partition most = borders.mergedAbove(limit * LEEWAY, patches);
        Partition groups = borders.mergedAbove(limit, most);
        Partition fewest = borders.mergedAbove(limit / LEEWAY, groups);
        Answer merged = answer.withFinerLevel(patches).withPartition(settled(graph, groups, context));
        int count = merged.partition().count();
        merged = merged.withFinding(
                CountRange.class, new CountRange(Math.min(count, fewest.count()), Math.max(count, most.count())));
        return count > 1
                ? merged
                : merged.withEvidence(
                        Evidence.NONE,
                        List.of(
                                "The network is clustered, but has no borders: no gap parts its patches.",
                                "To cut it anyway, use --communities K, or --level 2 for the patches."));
    }

    /** The patches of a continuum touch only their neighbours, unlike planted groups. */
    private static boolean mayBeAContinuum(Graph graph, Partition patches, Context context) {
        return patches.count() >= MANY_PATCHES
                && evenDegrees(graph)
                && !Dispersion.onlyChanceBetween(graph.quotient(patches, context.workers()), Dispersion.of(graph));
    }

    /**
     * Whether nine nodes in ten have half the mean degree, as in lattices and neighbour graphs. Among hubs the borders
     * run through the core, and the profile shows no dip even at real ones.
     */
    private static boolean evenDegrees(Graph graph) {
        int fringe = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            fringe += 2L * graph.degree(node) * graph.nodeCount() < graph.slotCount() ? 1 : 0;
        }
        return 10L * fringe <= graph.nodeCount();
    }

    /** A border that ran along patches now finds the bottom of its gap. */
    private static Partition settled(Graph graph, Partition groups, Context context) {
        Louvain louvain = new Louvain(
                PlantedModel.fittedTo(new GroupTotals(graph, groups, context.workers()))
                        .resolution(),
                context);
        return louvain.tidied(
                graph, louvain.moves(graph, groups).keeping(1).settle().partition());
    }
}
