package org.blockline.criterion.standard.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The partition that describes the network in the fewest nats, if it clearly beats having no communities. */
@Component
public final class DescriptionLengthCriterion implements Criterion {
    /** A saving of this many nats is odds of 20,000 to 1. */
    private static final double CLEAR_SAVING = 10;

    /** Communities are ruled out only if they clearly lengthen the description, even allowing for so many standard errors. */
    private static final double STANDARD_ERRORS = 3;

    /** Communities that save nothing must at least be plain to see, as Newman and Girvan found those above this to be. */
    private static final double PLAIN_MODULARITY = 0.3;

    /** With weak evidence, more communities are not believed for less than this share of the modularity. */
    private static final double MODULARITY_MARGIN = 0.15;

    @Override
    public String id() {
        return "description-length";
    }

    @Override
    public String description() {
        return "The shortest description of the network, tested against having no communities.";
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        return new DescriptionLength(graph).of(partition, context.workers());
    }

    /** The connected pieces are the answer that assumes nothing, so communities must beat those. */
    @Override
    public Verdict judge(Graph graph, List<Partition> ranked, Context context) {
        Partition pieces = Components.of(graph, context.workers());
        double ofPieces = pieces.count() == 1 ? 0 : value(graph, pieces, context);
        double saving = ofPieces - value(graph, ranked.get(0), context);
        if (saving > CLEAR_SAVING) {
            return Verdict.of(ranked.get(0), Evidence.STRONG);
        }
        if (ofPieces < -CLEAR_SAVING) {
            return Verdict.of(pieces, Evidence.STRONG);
        }
        if (saving > 0) {
            return Verdict.of(ranked.get(0), Evidence.WEAK);
        }
        return plainest(graph, ranked, context)
                .filter(plainest -> value(graph, plainest, context) - ofPieces
                        < CLEAR_SAVING + STANDARD_ERRORS * standardError(graph, plainest, context))
                .map(plainest -> Verdict.of(plainest, Evidence.WEAK))
                .orElse(Verdict.of(pieces, Evidence.NONE));
    }

    /**
     * By how many nats the description would vary between networks that truly had these communities. Each linked pair
     * falls inside or outside by chance, and the difference is worth the planted model's sharpness.
     */
    private static double standardError(Graph graph, Partition communities, Context context) {
        GroupTotals totals = GroupTotals.ofLinkedPairs(graph, communities, context.workers());
        double inside = totals.insideShare();
        return PlantedModel.fittedTo(totals).sharpness() * Math.sqrt(totals.total() * inside * Math.max(0, 1 - inside));
    }

    /** The fewest communities that have nearly the highest modularity, if any are plain to see. */
    private static Optional<Partition> plainest(Graph graph, List<Partition> ranked, Context context) {
        double[] modularities = ranked.stream()
                .mapToDouble(partition -> new GroupTotals(graph, partition, context.workers()).modularity())
                .toArray();
        double enough = Math.max(
                PLAIN_MODULARITY,
                (1 - MODULARITY_MARGIN) * Arrays.stream(modularities).max().orElse(0));
        return IntStream.range(0, modularities.length)
                .filter(rank -> modularities[rank] >= enough)
                .mapToObj(ranked::get)
                .min(Comparator.comparingInt(Partition::count));
    }
}
