package org.blockline.refiner.gaps.internal;

import java.util.concurrent.atomic.AtomicInteger;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Each group's widest border. A group's peak is much the same towards any neighbour, so its widest border is its
 * shallowest gap, and the others need no measuring.
 */
final class Borders {
    private final Graph graph;
    private final Workers workers;
    private final Sweep[] sweeps;

    Borders(Graph graph, Workers workers) {
        this.graph = graph;
        this.workers = workers;
        this.sweeps = new Sweep[workers.threads()];
    }

    /**
     * Fills in the border of each group that has a neighbour.
     *
     * @param borders by group; one that is there already is kept
     */
    void measure(Partition groups, @Nullable Border[] borders) {
        double[] volumes = Partitions.volumes(graph, groups);
        AtomicInteger next = new AtomicInteger();
        workers.forEach(Math.min(sweeps.length, groups.count()), thread -> {
            if (sweeps[thread] == null) {
                sweeps[thread] = new Sweep(graph);
            }
            Tally links = new Tally();
            for (int group = next.getAndIncrement(); group < borders.length; group = next.getAndIncrement()) {
                workers.checkCancelled();
                int neighbour = borders[group] == null ? widest(group, groups, links) : Partition.NONE;
                if (neighbour != Partition.NONE) {
                    borders[group] = sweeps[thread].between(group, neighbour, groups, volumes);
                }
            }
        });
    }

    private int widest(int group, Partition groups, Tally links) {
        long slots = 0;
        for (int i = 0; i < groups.size(group); i++) {
            slots += graph.degree(groups.member(group, i));
        }
        links.clear((int) Math.min(slots, groups.count()));
        for (int i = 0; i < groups.size(group); i++) {
            int node = groups.member(group, i);
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                int other = groups.of(graph.neighbour(slot));
                if (other != group) {
                    links.add(other, graph.weight(slot));
                }
            }
        }
        int widest = -1;
        for (int i = 0; i < links.size(); i++) {
            widest = widest < 0 || links.weight(i) > links.weight(widest) ? i : widest;
        }
        return widest < 0 ? Partition.NONE : links.group(widest);
    }
}
