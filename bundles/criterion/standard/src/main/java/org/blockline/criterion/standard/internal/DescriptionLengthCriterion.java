package org.blockline.criterion.standard.internal;

import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Reruns;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.Modularity;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The partition that describes the network in the fewest nats, unless chance plainly explains the network as well. */
@Component
public final class DescriptionLengthCriterion implements Criterion {
    /** A saving of this many nats is odds of 20,000 to 1. */
    private static final double CLEAR_SAVING = 10;

    /** Communities are ruled out only if they clearly lengthen the description, allowing for so many standard errors. */
    private static final double STANDARD_ERRORS = 3;

    /** Below this stability Hennig calls a cluster dissolved. */
    private static final double DISSOLVED = 0.5;

    @Override
    public String id() {
        return "description-length";
    }

    @Override
    public String description() {
        return "The shortest description of the network, tested against having no communities.";
    }

    @Override
    public Graph weighted(Graph graph, Context context) {
        return DescriptionLength.tempered(graph, context.workers());
    }

    @Override
    public double value(Graph graph, Partition partition, Context context) {
        return new DescriptionLength(graph).of(partition, context.workers());
    }

    /** The connected pieces are the answer that assumes nothing, so communities must beat those. */
    @Override
    public Verdict judge(Graph graph, List<Partition> ranked, Context context) {
        Workers workers = context.workers();
        DescriptionLength description = new DescriptionLength(graph);
        Partition pieces = Components.of(graph, workers);
        double ofPieces = pieces.count() == 1 ? 0 : description.of(pieces, workers);
        double saving = ofPieces - description.of(ranked.get(0), workers);
        if (saving > CLEAR_SAVING) {
            return Verdict.of(ranked.get(0), Evidence.STRONG);
        }
        if (ofPieces < -CLEAR_SAVING && ranked.get(0).count() <= pieces.count()) {
            return Verdict.of(pieces, Evidence.STRONG);
        }
        if (saving > 0) {
            return Verdict.of(ranked.get(0), Evidence.WEAK);
        }
        GroupTotals plainest =
                new GroupTotals(graph, ranked.get(Modularity.firstNearlyHighest(graph, ranked, workers)), workers);
        boolean inDoubt = plainest.modularity() > 0
                && (description.of(plainest) - ofPieces
                                < CLEAR_SAVING + STANDARD_ERRORS * description.standardError(plainest)
                        || Reruns.of(graph, plainest.partition(), context).stability() >= DISSOLVED);
        return inDoubt ? Verdict.of(plainest.partition(), Evidence.WEAK) : Verdict.of(pieces, Evidence.NONE);
    }
}
