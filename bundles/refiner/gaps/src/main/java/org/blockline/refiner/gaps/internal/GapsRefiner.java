package org.blockline.refiner.gaps.internal;

import java.util.List;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/**
 * No community without a gap. Any network with geometry or triangles is described more briefly by many small patches
 * than by none, so the description length alone is too sure and too fine there. This asks three further questions:
 * whether the borders lie at particular places at all ({@link Wedges}), whether the profile dips there or they come
 * back ({@link GapMerging}), and whether what is left is more than triangles ({@link Closure}).
 */
@Component
public final class GapsRefiner implements Refiner {
    /**
     * In lattices and neighbour graphs nine nodes in ten have over half the mean degree, and in networks with hubs and a
     * fringe under a third. There the borders run through the core, and the profile shows no dip even at real ones.
     */
    private static final double EVEN_DEGREES = 0.42;

    /** Closure draws many small patches. Fewer groups than this that save clearly are not its work. */
    private static final int MANY_PATCHES = 8;

    /** Borders that closure drew have a togetherness from 0.48, and those of real networks rich in triangles up to 0.43. */
    private static final double ARBITRARY = 0.45;

    /** Which of the gaps that merging has left may be the work of chance. */
    private enum Doubt {
        NONE,
        SOME_GAPS,
        ALL_GAPS
    }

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
        return Phase.WINNER;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Graph graph = answer.graph();
        Partition patches = answer.partition();
        if (patches.count() < 2) {
            return answer;
        }
        boolean strong = answer.evidence() == Evidence.STRONG;
        // A network too small for strong evidence is too small to show that a gap is missing.
        boolean geometry = strong && evenDegrees(graph);
        boolean closure =
                (!strong || patches.count() >= MANY_PATCHES) && Closure.bordersCutTriangles(graph, patches, context);
        if (!geometry && !closure) {
            return answer;
        }
        Wedges wedges = new Wedges(graph, patches, context);
        if (!wedges.local()) {
            return answer;
        }
        Resampling samples = new Resampling(graph, patches, context);
        double togetherness = samples.togetherness(patches);
        Partition groups = patches;
        Doubt doubt = Doubt.NONE;
        if (geometry) {
            GapMerging merging = new GapMerging(graph, patches, togetherness, wedges.clump(), context);
            groups = merging.groups();
            doubt = merging.doubtful() ? Doubt.ALL_GAPS : merging.leftShallowGaps() ? Doubt.SOME_GAPS : Doubt.NONE;
        }
        if (closure
                && groups.count() > 1
                && (groups.equals(patches) ? togetherness : samples.togetherness(groups)) > ARBITRARY) {
            groups = Closure.beyond(graph, groups, context);
        }
        return answer(answer, groups, doubt, context);
    }

    private static boolean evenDegrees(Graph graph) {
        double least = EVEN_DEGREES * graph.slotCount() / graph.nodeCount();
        int fringe = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            fringe += graph.degree(node) < least ? 1 : 0;
        }
        return 10L * fringe <= graph.nodeCount();
    }

    private static Answer answer(Answer answer, Partition groups, Doubt doubt, Context context) {
        Graph graph = answer.graph();
        Partition patches = answer.partition();
        Answer merged = groups.count() == patches.count()
                ? answer
                : answer.withFinerLevel(patches).withPartition(settled(graph, groups, context));
        if (merged.partition().count() == 1) {
            return merged.withEvidence(
                    Evidence.NONE,
                    List.of(
                            "The network is clustered, but has no borders: no gap parts its " + patches.count()
                                    + " patches.",
                            "To cut it anyway, use --communities K, or --level 2 for the patches."));
        }
        return switch (doubt) {
            case NONE -> merged;
            case SOME_GAPS ->
                merged.withEvidence(
                        merged.evidence(),
                        List.of(
                                "There may be fewer: some are parted only by a shallow gap, which chance may have dug."));
            case ALL_GAPS ->
                merged.withEvidence(
                        Evidence.WEAK, List.of("The gaps between them are hardly deeper than chance digs."));
        };
    }

    /** A border that ran along patches now finds the bottom of its gap. */
    private static Partition settled(Graph graph, Partition groups, Context context) {
        if (groups.count() == 1) {
            return groups;
        }
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, groups, context.workers()))
                .resolution();
        return Louvain.settled(graph, groups, resolution, context.seed(), context.workers());
    }
}
