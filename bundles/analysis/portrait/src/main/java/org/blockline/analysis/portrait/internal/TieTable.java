package org.blockline.analysis.portrait.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Quality;
import org.blockline.result.Stability;
import org.blockline.result.Ties;

/** The ties that were kept. */
final class TieTable implements Ties {
    private final long[] pairs;
    private final double[] weights;
    private final long total;
    private final boolean scaled;

    /** {@code scaled} says that the weights went through the graph's floats. */
    TieTable(long[] pairs, double[] weights, long total, boolean scaled) {
        this.pairs = pairs;
        this.weights = weights;
        this.total = total;
        this.scaled = scaled;
    }

    static long pair(int source, int target) {
        return (long) source << Integer.SIZE | target;
    }

    @Override
    public int count() {
        return weights.length;
    }

    @Override
    public long total() {
        return total;
    }

    @Override
    public int source(int tie) {
        return (int) (pairs[tie] >> Integer.SIZE);
    }

    @Override
    public int target(int tie) {
        return (int) pairs[tie];
    }

    /** A float holds seven digits, and further ones would turn 3 into 2.9999998. */
    @Override
    public double weight(int tie) {
        return scaled && Double.isFinite(weights[tie])
                ? new BigDecimal(weights[tie]).round(MathContext.DECIMAL32).doubleValue()
                : weights[tie];
    }

    @Override
    public Inspection asNetwork(Detection detection) {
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
        for (int tie = 0; tie < count(); tie++) {
            builder.link(source(tie), target(tie), weight(tie));
        }
        Network network = builder.build();
        Graph graph = Graph.of(network);
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        return new Inspection(
                network, graph, Components.of(graph, Workers.SINGLE).count() - isolated, isolated, List.of());
    }
}
