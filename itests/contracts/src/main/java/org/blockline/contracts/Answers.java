package org.blockline.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.criterion.Criterion;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;

/** Answers to hand to refiners and analyses. */
public final class Answers {
    /** Newman's modularity, summed pair by pair. It finds any split strong evidence. */
    public static final Criterion MODULARITY = new Criterion() {
        @Override
        public String id() {
            return "pairs";
        }

        @Override
        public String description() {
            return "For tests.";
        }

        @Override
        public double value(Graph graph, Partition partition, Context context) {
            double[] out = new double[partition.count()];
            double[] in = new double[partition.count()];
            double inside = 0;
            for (int node = 0; node < graph.nodeCount(); node++) {
                out[partition.of(node)] += graph.outStrength(node);
                in[partition.of(node)] += graph.inStrength(node);
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    inside += partition.of(graph.neighbour(slot)) == partition.of(node) ? graph.weight(slot) / 2.0 : 0;
                }
            }
            double expected = IntStream.range(0, out.length)
                    .mapToDouble(group -> out[group] * in[group])
                    .sum();
            return graph.totalWeight() == 0 ? 0 : (expected / graph.totalWeight() - inside) / graph.totalWeight();
        }
    };

    private Answers() {}

    /** These communities with strong evidence, and no blocks. */
    public static Answer of(Graph graph, Partition communities) {
        return of(graph, communities, MODULARITY);
    }

    /** The same under another criterion. */
    public static Answer of(Graph graph, Partition communities, Criterion criterion) {
        Blocks none = Blocks.of(graph.nodeCount(), new int[0], new int[0]);
        return Answer.of(graph, none, Communities.of(communities), criterion).withEvidence(Evidence.STRONG, List.of());
    }

    /** Runs of consecutive nodes. */
    public static Partition runs(int nodes, int size) {
        return Partition.fromLabels(
                IntStream.range(0, nodes).map(node -> node / size).toArray());
    }

    /** The awkward graphs without their unlinked nodes, each whole, in single nodes and in runs of three. */
    static List<Answer> awkward() {
        List<Answer> answers = new ArrayList<>();
        for (Graph any : Graphs.awkward()) {
            Graph graph = any.induced(IntStream.range(0, any.nodeCount())
                    .filter(node -> any.degree(node) > 0)
                    .toArray());
            for (int size : new int[] {Integer.MAX_VALUE, 1, 3}) {
                answers.add(of(graph, runs(graph.nodeCount(), size)));
            }
        }
        return answers;
    }

    /** Thirty planted groups, with borders that miss them by a few nodes. */
    static Answer planted() {
        return of(Graph.of(Graphs.planted(30, 80, 0.15, 0.002, 1)), runs(2400, 79));
    }
}
