package org.blockline.pipeline.engine.internal.method;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.score.Contingency;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.Fakes;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;

/** Runs the default stages without a container. */
final class DefaultMethod {
    private DefaultMethod() {}

    static Detection detect(Network network) {
        return detect(network, Request.defaults());
    }

    static Detection detect(Network network, Request request) {
        return Fakes.real()
                .begin(request.withStage("objective", Objectives.LENGTH.id()))
                .detect(network);
    }

    /** The graph must be plain. */
    static Detection detect(Graph graph, Request request) {
        NetworkBuilder builder = Graphs.numbered(graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                builder.link(graph.neighbour(slot), node);
            }
        }
        return detect(builder.build(), request);
    }

    static Inspection inspection(Graph graph) {
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        int pieces = Components.of(graph, Workers.SINGLE).count();
        return new Inspection(
                Graphs.numbered(graph.nodeCount()).build(), graph, pieces - isolated, isolated, List.of());
    }

    /** The adjusted Rand index of a partition with runs of consecutive nodes. */
    static double agreement(Partition found, int groupSize) {
        return new Contingency(
                        found,
                        Partition.fromLabels(IntStream.range(0, found.nodeCount())
                                .map(node -> node / groupSize)
                                .toArray()))
                .ari();
    }
}
