package org.blockline.refiner.steering.internal;

import java.util.BitSet;
import java.util.List;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Guidance;
import org.blockline.refiner.Refiner;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Splits one community of an earlier result as if it were a network of its own, and leaves the others as they are. */
@Component
public final class WithinRefiner implements Refiner {
    static final Setting<String> COMMUNITY =
            Setting.text("community", "1", "Its number or name. --within sets it, and adds this refiner.");

    @Override
    public String id() {
        return "within";
    }

    @Override
    public String description() {
        return "Splits one community of an earlier result, and keeps the others.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(COMMUNITY);
    }

    @Override
    public Phase phase() {
        return Phase.STEERING;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Guidance guidance = Steering.guidance(answer);
        Groups earlier = Steering.required(guidance.initial(), "initial");
        String name = context.get(COMMUNITY).strip();
        int group = earlier.names().indexOf(name);
        if (group < 0) {
            throw new InputException(earlier.origin() + " has no community " + name
                    + " among the nodes with links. It has " + Steering.listed(earlier.names()) + ".");
        }
        Graph graph = answer.graph();
        Partition whole = new Placement(graph, earlier.partition().toArray(), new BitSet(), context)
                .spread()
                .fillFrom(answer.partition())
                .partition();
        int[] members = Partitions.members(whole, group);
        Partition parts = guidance.detect(guidance.graph().induced(members), context.seed());
        if (parts.count() < 2) {
            context.warn("Community " + name + " has no parts, so it stays whole.");
            return answer.withPartition(whole);
        }
        // A member with no link inside the community goes with the largest part.
        int largest = Components.largestFirst(parts)[0];
        int[] labels = whole.toArray();
        for (int i = 0; i < members.length; i++) {
            labels[members[i]] = whole.count() + (parts.of(i) == Partition.NONE ? largest : parts.of(i));
        }
        context.warn("Community " + name + " was split into " + parts.count()
                + " parts, and the largest stands for it. The other parts get new numbers.");
        return answer.withPartition(Partition.fromLabels(labels));
    }
}
