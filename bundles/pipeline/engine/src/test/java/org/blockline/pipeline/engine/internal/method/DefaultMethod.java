package org.blockline.pipeline.engine.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.blocks.segments.internal.SegmentsFinder;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Objectives;
import org.blockline.extractor.fuzzy.internal.FuzzyBoundaryExtractor;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.optimizer.multilevel.internal.MultilevelOptimizer;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.score.Contingency;

/** Runs the default stages without a container. */
final class DefaultMethod {
    private DefaultMethod() {}

    static Detection detect(Network network) {
        return detect(Graph.of(network), Request.defaults());
    }

    static Detection detect(Graph graph, Request request) {
        SegmentsFinder finder = new SegmentsFinder();
        Context context = Context.defaults()
                .withSeed(request.seed())
                .withEffort(request.effort())
                .withWorkers(Workers.of(request.threads(), () -> false));
        Method method = new Method(
                Objectives.LENGTH,
                new MultilevelOptimizer(),
                List.of(),
                finder,
                new FuzzyBoundaryExtractor(),
                context,
                Set.copyOf(finder.settings()),
                true);
        Recipe recipe = new Recipe("test", "default", request.seed(), request.effort(), List.of(), List.of());
        return new Detector(method, request, chosen -> recipe)
                .detect(inspection(graph), Optional.empty(), Optional.empty());
    }

    static Inspection inspection(Graph graph) {
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        int pieces = Partitions.pieces(graph, Partitions.whole(graph.nodeCount()), Workers.SINGLE)
                .count();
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
