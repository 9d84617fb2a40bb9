package org.blockline.track;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Explanation;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** Copies of parts of networks and results. A copy holds nothing of its source, which can then be freed. */
final class Excerpts {
    /** Enough for a picture of the matrix. */
    static final int SAMPLE = 10_000;

    private Excerpts() {}

    /** A network in the making that has these nodes, with their labels, modes and attributes, and no links yet. */
    static NetworkBuilder nodes(Network network, int[] nodes) {
        String[] ids = IntStream.of(nodes).mapToObj(network::id).toArray(String[]::new);
        NetworkBuilder builder = Network.builder()
                .name(network.name())
                .directed(network.directed())
                .nodes(ids.length, node -> ids[node]);
        for (int node = 0; node < nodes.length; node++) {
            String label = network.label(nodes[node]);
            if (!label.equals(ids[node])) {
                builder.label(node, label);
            }
            if (network.secondMode(nodes[node])) {
                builder.secondMode(node);
            }
        }
        Attributes attributes = network.nodeAttributes();
        for (String name : attributes.names()) {
            for (int node = 0; node < nodes.length; node++) {
                int row = node;
                attributes
                        .value(name, nodes[node])
                        .ifPresent(value -> builder.nodeAttributes().set(row, name, attributes.type(name), value));
            }
        }
        return builder;
    }

    /** The detection with every figure and node, but of many links only a sample. */
    static Detection light(Detection whole, Workers workers) {
        if (whole.network().recordCount() <= SAMPLE) {
            return whole;
        }
        Arrangement order = whole.arrangement();
        Inspection input = order.input();
        Network network = sample(input.network(), input.graph());
        Graph graph = Graph.of(network, Repeats.ONCE, workers);
        Explanation why = whole.explanation();
        int[] modelled = Arrays.copyOf(why.ordering().toArray(), why.model().size());
        return new Detection(
                new Arrangement(
                        new Inspection(network, graph, input.components(), input.isolated(), input.warnings()),
                        order.recipe(),
                        order.ordering(),
                        order.objective(),
                        order.before(),
                        order.after(),
                        List.of(),
                        order.warnings()),
                whole.communities(),
                whole.certainty(),
                whole.evidence(),
                whole.quality(),
                whole.levels(),
                new Explanation(
                        why.ordering(),
                        BlockModel.of(graph.renumbered(modelled, workers)),
                        why.blocks(),
                        why.airtightness(),
                        why.trials()));
    }

    /** Links drawn evenly, and one more for each node that would else seem to have none. */
    private static Network sample(Network network, Graph graph) {
        NetworkBuilder sample =
                nodes(network, IntStream.range(0, graph.nodeCount()).toArray());
        SplittableRandom random = new SplittableRandom(Context.DEFAULT_SEED);
        double share = 2.0 * SAMPLE / graph.slotCount();
        BitSet linked = new BitSet();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (graph.neighbour(slot) > node && random.nextDouble() < share) {
                    copyLink(graph, node, slot, sample, linked);
                }
            }
            if (!linked.get(node) && graph.degree(node) > 0) {
                copyLink(graph, node, random.nextInt(graph.start(node), graph.end(node)), sample, linked);
            }
        }
        return sample.build();
    }

    private static void copyLink(Graph graph, int node, int slot, NetworkBuilder sample, BitSet linked) {
        int other = graph.neighbour(slot);
        linked.set(node);
        linked.set(other);
        double forward = graph.directed() ? graph.outWeight(slot) : graph.weight(slot);
        addLink(graph, node, other, forward, sample);
        addLink(graph, other, node, graph.weight(slot) - forward, sample);
    }

    private static void addLink(Graph graph, int source, int target, double weight, NetworkBuilder sample) {
        if (weight > 0 && (graph.weighted() || graph.weightUnit() != 1)) {
            sample.link(source, target, weight * graph.weightUnit());
        } else if (weight > 0) {
            sample.link(source, target);
        }
    }
}
