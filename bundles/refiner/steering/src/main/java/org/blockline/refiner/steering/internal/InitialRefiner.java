package org.blockline.refiner.steering.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Matches;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Starts from an earlier result: places the new nodes, and lets nodes move. It neither merges nor splits what holds together. */
@Component
public final class InitialRefiner implements Refiner {
    @Override
    public String id() {
        return "initial";
    }

    @Override
    public String description() {
        return "Starts from an earlier result, and places the new nodes. --initial adds it to a run.";
    }

    @Override
    public Phase phase() {
        return Phase.STEERING;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Groups earlier = Steering.required(Steering.guidance(answer).initial(), id());
        Graph graph = answer.graph();
        Partition fresh = answer.partition();
        Partition placed = new Placement(graph, earlier.partition().toArray(), new BitSet(), context)
                .fillFrom(mostlyNew(fresh, earlier.partition()))
                .spread()
                .fillFrom(fresh)
                .partition();
        if (Partitions.moved(placed, fresh) == 0) {
            return answer;
        }
        Partition moved = new Placement(graph, placed.toArray(), new BitSet(), context)
                .settle()
                .partition();
        Partition pieces = Components.within(graph, Steering.best(answer, context, placed, moved), context.workers());
        Partition communities = Fragments.absorbed(graph, pieces, 1);
        if (communities.count() != fresh.count()
                && Steering.value(answer, fresh, context) < Steering.value(answer, communities, context)) {
            context.warn("Starting from " + earlier.origin() + " gives "
                    + Wording.count(communities.count(), "community", "communities")
                    + ". Without --initial, Blockline finds " + fresh.count() + ", which fit the network better.");
        }
        return answer.withPartition(communities);
    }

    /** The communities of a fresh run in which most nodes are new. No earlier community stands for them. */
    private static Partition mostlyNew(Partition fresh, Partition earlier) {
        int[] newcomers = new int[fresh.count()];
        for (int node = 0; node < fresh.nodeCount(); node++) {
            newcomers[fresh.of(node)] += earlier.of(node) == Partition.NONE ? 1 : 0;
        }
        Matches heirs = new Matches(earlier, fresh);
        for (int group = 0; group < earlier.count(); group++) {
            // An earlier community has only grown into this one.
            newcomers[heirs.of(group)] = 0;
        }
        int[] labels = fresh.toArray();
        Arrays.setAll(
                labels,
                node -> 2 * newcomers[fresh.of(node)] > fresh.size(fresh.of(node)) ? fresh.of(node) : Partition.NONE);
        return Partition.fromLabels(labels);
    }
}
