package org.blockline.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Links of one kind as they were before a transform added them to others or left them out, kept so that communities
 * can be judged by each kind on its own. Immutable.
 */
public final class Layer {
    private final String name;
    private final boolean negative;
    private final RecordTable links;

    /** Links that run both ways are marked as mutual, and those of a two-mode network lead to the second mode. */
    private Layer(String name, boolean negative, RecordTable links) {
        this.name = name;
        this.negative = negative;
        this.links = links;
    }

    /** Some records of a network, without loops. Each counts by the size of its weight. */
    public static Layer of(String name, Network network, int[] records) {
        int[] kept = Arrays.stream(records)
                .filter(record -> network.source(record) != network.target(record))
                .toArray();
        int[] sources = new int[kept.length];
        int[] targets = new int[kept.length];
        double[] weights = new double[kept.length];
        BitSet bothWays = new BitSet();
        boolean negative = kept.length > 0;
        for (int i = 0; i < kept.length; i++) {
            int record = kept[i];
            boolean turned = network.secondMode(network.source(record));
            sources[i] = turned ? network.target(record) : network.source(record);
            targets[i] = turned ? network.source(record) : network.target(record);
            weights[i] = Math.abs(network.weight(record));
            bothWays.set(i, network.directed() ? network.mutual(record) : !network.twoMode());
            negative &= network.weight(record) < 0;
        }
        return new Layer(
                name, negative, new RecordTable(kept.length, sources, targets, weights, bothWays, Attributes.NONE));
    }

    /** The layer's name as the file spells it. */
    public String name() {
        return name;
    }

    /** Whether all its weights were negative, so that its links should lie between communities. */
    public boolean negative() {
        return negative;
    }

    /** The number of its link records. */
    public int recordCount() {
        return links.count;
    }

    /** The share of its weight that lies within no one group, from 0 to 1. */
    public double shareBetween(Partition groups) {
        double total = 0;
        double between = 0;
        for (int link = 0; link < links.count; link++) {
            int group = groups.of(links.sources[link]);
            total += weight(link);
            between += group == Partition.NONE || group != groups.of(links.targets[link]) ? weight(link) : 0;
        }
        return total == 0 ? 0 : between / total;
    }

    /** The groups' modularity in this layer alone: Newman's, or its directed or two-mode form. */
    public double modularity(Partition groups) {
        double[] out = new double[groups.count()];
        double[] in = new double[groups.count()];
        double total = IntStream.range(0, links.count).mapToDouble(this::weight).sum();
        if (total == 0) {
            return 0;
        }
        for (int link = 0; link < links.count; link++) {
            double share = weight(link) / total;
            double back = links.mutual.get(link) ? share / 2 : 0;
            int from = groups.of(links.sources[link]);
            int to = groups.of(links.targets[link]);
            if (from != Partition.NONE) {
                out[from] += share - back;
                in[from] += back;
            }
            if (to != Partition.NONE) {
                in[to] += share - back;
                out[to] += back;
            }
        }
        double byChance = IntStream.range(0, out.length)
                .mapToDouble(group -> out[group] * in[group])
                .sum();
        return 1 - shareBetween(groups) - byChance;
    }

    private double weight(int link) {
        return (links.weights == null ? 1 : links.weights[link]) * (links.mutual.get(link) ? 2 : 1);
    }

    /** The links among some nodes, which are given in ascending order and numbered anew. */
    Layer select(int[] nodes) {
        int[] kept = IntStream.range(0, links.count)
                .filter(link -> Arrays.binarySearch(nodes, links.sources[link]) >= 0
                        && Arrays.binarySearch(nodes, links.targets[link]) >= 0)
                .toArray();
        return new Layer(name, negative, links.select(kept, nodes));
    }
}
