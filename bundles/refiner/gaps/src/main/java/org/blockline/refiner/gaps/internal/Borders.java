package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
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
     * The groups once all that are left are parted by borders of at most this height. They merge in rounds, the highest
     * border first. A group joins a larger one that itself stays, so that no patch in a gap chains two communities.
     */
    Partition mergedAbove(double height, Partition patches) {
        Partition groups = patches;
        while (true) {
            int[] partners = Partitions.identity(groups.count());
            boolean[] changed = new boolean[partners.length];
            List<Border> high = Arrays.stream(of(groups))
                    .flatMap(Stream::ofNullable)
                    .filter(border -> border.highestHeight() > height)
                    .sorted(Comparator.comparingDouble(border -> -border.highestHeight()))
                    .toList();
            if (high.isEmpty()) {
                return groups;
            }
            for (Border border : high) {
                if (!changed[border.smaller()] && partners[border.larger()] == border.larger()) {
                    partners[border.smaller()] = border.larger();
                    changed[border.smaller()] = true;
                    changed[border.larger()] = true;
                }
            }
            groups = Partitions.merged(groups, Partitions.joined(partners));
        }
    }

    /** By group, the border of each that has a neighbour. */
    @Nullable
    Border[] of(Partition groups) {
        @Nullable Border[] borders = new Border[groups.count()];
        double[] volumes = Partitions.volumes(graph, groups);
        AtomicInteger next = new AtomicInteger();
        workers.forEach(Math.min(sweeps.length, groups.count()), thread -> {
            if (sweeps[thread] == null) {
                sweeps[thread] = new Sweep(graph);
            }
            Tally links = new Tally();
            for (int group = next.getAndIncrement(); group < borders.length; group = next.getAndIncrement()) {
                workers.checkCancelled();
                int neighbour = widest(group, groups, links);
                if (neighbour != Partition.NONE) {
                    borders[group] = sweeps[thread].between(group, neighbour, groups, volumes);
                }
            }
        });
        return borders;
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
