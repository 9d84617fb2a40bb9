package org.blockline.result;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;

/** The network of a detection's communities. It is made here, since a result outlives the bundles that found it. */
final class TieNetwork {
    private TieNetwork() {}

    static Inspection of(Ties ties, Detection detection) {
        NetworkBuilder builder = Network.builder()
                .name("communities of " + detection.network().name())
                .directed(detection.graph().directed());
        Optional<Stability> stability = detection.findings().get(Stability.class);
        Attributes.Builder attributes = builder.nodeAttributes();
        for (int community = 0; community < detection.count(); community++) {
            String number = Integer.toString(detection.number(community));
            int node = builder.node(number);
            builder.label(node, detection.name(community).orElse(number));
            Quality.Community figures = detection.quality().communities().get(community);
            // Gephi would take an attribute called size for the radius.
            attributes.set(node, "members", Attributes.Type.INTEGER, Integer.toString(figures.size()));
            attributes.set(node, "inside", Attributes.Type.REAL, Double.toString(figures.inside()));
            attributes.set(node, "outside", Attributes.Type.REAL, Double.toString(figures.outside()));
            attributes.set(
                    node,
                    "leaders",
                    Attributes.Type.TEXT,
                    detection.leaders(community).stream()
                            .map(detection.network()::label)
                            .collect(Collectors.joining("; ")));
            if (stability.isPresent()) {
                attributes.set(
                        node,
                        "stability",
                        Attributes.Type.REAL,
                        Double.toString(stability.get().of(community)));
            }
        }
        for (int tie = 0; tie < ties.count(); tie++) {
            builder.link(ties.source(tie), ties.target(tie), ties.weight(tie));
        }
        Network network = builder.build();
        Graph graph = Graph.of(network);
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        return new Inspection(
                network,
                graph,
                pieces(graph) - isolated,
                isolated,
                ties.omission().stream().toList());
    }

    private static int pieces(Graph graph) {
        BitSet reached = new BitSet();
        int[] stack = new int[graph.nodeCount()];
        int pieces = 0;
        for (int first = 0; first < stack.length; first = reached.nextClearBit(first)) {
            pieces++;
            reached.set(first);
            stack[0] = first;
            for (int size = 1; size > 0; ) {
                int node = stack[--size];
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    if (!reached.get(graph.neighbour(slot))) {
                        reached.set(graph.neighbour(slot));
                        stack[size++] = graph.neighbour(slot);
                    }
                }
            }
        }
        return pieces;
    }
}
