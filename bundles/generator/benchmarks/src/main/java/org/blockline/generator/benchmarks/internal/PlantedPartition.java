package org.blockline.generator.benchmarks.internal;

import java.util.function.IntUnaryOperator;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** The planted partition model: groups of equal size, as far as the nodes divide. */
@Component(service = NetworkGenerator.class)
public final class PlantedPartition extends Generator {
    static final Setting<Integer> NODES = nodes();
    static final Setting<Integer> GROUPS = Setting.integer("groups", 10, 1, Network.MAX_NODES, "The number of groups");
    static final Setting<Double> DEGREE = degree(20);
    static final Setting<Double> MIXING = mixing();

    public PlantedPartition() {
        super("planted", "Equal groups, with random links inside and between them", NODES, GROUPS, DEGREE, MIXING);
    }

    @Override
    public Network generate(Context context) {
        long nodes = context.get(NODES);
        long groups = context.get(GROUPS);
        double degree = context.get(DEGREE);
        double outside = degree * context.get(MIXING);
        Draft draft = new Draft(id(), nodes, nodes * degree / 2, context);
        draft.require(groups <= nodes, "%d nodes cannot fill %d groups. Ask for fewer groups.", nodes, groups);
        IntUnaryOperator group = node -> (int) (node * groups / nodes);
        IntUnaryOperator reach = node -> (int) (((group.applyAsInt(node) + 1) * nodes + groups - 1) / groups);
        ChanceLinks.draw(draft, reach, degree - outside, outside);
        draft.groups(GROUP, group);
        return draft.finish();
    }
}
