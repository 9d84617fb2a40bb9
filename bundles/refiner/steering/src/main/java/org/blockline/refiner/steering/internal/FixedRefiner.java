package org.blockline.refiner.steering.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Keeps some nodes in their groups. The others join those groups, or stay in communities that hold none of them. */
@Component
public final class FixedRefiner implements Refiner {
    @Override
    public String id() {
        return "fixed";
    }

    @Override
    public String description() {
        return "Keeps the listed nodes in their groups, and places the rest. --fixed adds it to a run.";
    }

    @Override
    public Phase phase() {
        return Phase.STEERING;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Groups fixed = Steering.required(Steering.guidance(answer).fixed(), id());
        Partition free = answer.partition();
        Partition pins = fixed.partition();
        BitSet pinned = Placement.placedBy(pins);
        // The first suits a few hints in clear communities, the second many hints in faint ones.
        Placement inCommunities = new Placement(answer.graph(), pins.toArray(), pinned, context).spreadWithin(free);
        Placement everywhere = new Placement(answer.graph(), pins.toArray(), pinned, context).spread();
        Partition best = Steering.best(
                answer,
                context,
                inCommunities.fillFrom(free).settle().withoutStrays().partition(),
                everywhere.fillFrom(free).settle().withoutStrays().partition());
        warnOfPieces(answer.graph(), best, fixed, context);
        return answer.withPartition(best);
    }

    private static void warnOfPieces(Graph graph, Partition communities, Groups fixed, Context context) {
        Partition ofPieces = Partitions.parents(Components.within(graph, communities, context.workers()), communities);
        List<String> broken = new ArrayList<>();
        for (int group = 0; group < fixed.partition().count(); group++) {
            if (ofPieces.size(communities.of(fixed.partition().member(group, 0))) > 1) {
                broken.add(fixed.names().get(group));
            }
        }
        if (!broken.isEmpty()) {
            context.warn("--fixed leaves " + Wording.count(broken.size(), "group") + " in pieces that no link joins: "
                    + Steering.listed(broken) + ".");
        }
    }
}
