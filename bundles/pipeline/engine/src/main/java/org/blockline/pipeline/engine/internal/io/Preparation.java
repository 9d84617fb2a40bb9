package org.blockline.pipeline.engine.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Cleaning;
import org.blockline.model.Graph;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.result.Inspection;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** Makes the graph that the stages get, as the request asks, and says what that merged or left out. */
public final class Preparation {
    /** So many lone pairs make the number of communities misleading. */
    private static final int MANY_PAIRS = 10;

    private Preparation() {}

    /**
     * Describes a network, even one with unusable weights.
     *
     * @param plain whether to read it as the paper does: undirected, unweighted and of one mode
     */
    public static Inspection inspect(Network read, Request request, boolean plain, Workers workers) {
        Network network = asRequested(request.unweighted() ? read.withoutWeights() : read, request);
        Repeats repeats = request.repeats().orElse(network.weighted() ? Repeats.SUM : Repeats.ONCE);
        if (plain) {
            network = flattened(network, request);
            repeats = Repeats.ONCE;
        }
        List<String> warnings = new ArrayList<>(network.notes());
        Graph graph = Graph.of(network, repeats, workers);
        Partition components = Components.of(graph, workers);
        network.weightFault().ifPresent(warnings::add);
        warnings.addAll(cleaning(graph.cleaning(), repeats, plain));
        LookAlikes.among(
                        "layers",
                        network.layers().stream().map(Layer::name).distinct().toList(),
                        network.name())
                .ifPresent(warnings::add);
        warnings.addAll(IdleOptions.inPreparing(request, read, graph, components.count()));
        if (request.largestComponent() && components.count() > 1) {
            Network part = part(network, components, Components.largestFirst(components)[0]);
            warnings.add("Only the largest component was kept: " + part.nodeCount() + " of " + network.nodeCount()
                    + " nodes.");
            network = part;
            graph = Graph.of(network, repeats, workers);
            components = Components.of(graph, workers);
        }
        int isolated = 0;
        int pairs = 0;
        for (int piece = 0; piece < components.count(); piece++) {
            isolated += components.size(piece) == 1 ? 1 : 0;
            pairs += components.size(piece) == 2 ? 1 : 0;
        }
        int pieces = components.count() - isolated;
        if (pairs >= MANY_PAIRS && pairs * 2 > pieces) {
            warnings.add(Numbers.whole(pairs) + " of the " + Numbers.whole(pieces)
                    + " connected pieces are separate pairs, and"
                    + " each counts as a community. --largest-component keeps only the largest piece.");
        }
        if (isolated > 0 && (network.recordCount() > 0 || network.points().isEmpty())) {
            warnings.add(Wording.count(isolated, "node has", "nodes have") + " no links.");
        }
        return new Inspection(network, graph, pieces, isolated, List.copyOf(warnings));
    }

    /** The network as transforms see it. Only here does it show whether the direction was as asked anyway. */
    public static Network beforeTransforms(Network read, Request request) {
        return asRequested(
                IdleOptions.ofDirection(request, read).map(read::withNote).orElse(read), request);
    }

    /** The network with the modes and the direction that the request asks for. */
    private static Network asRequested(Network read, Request request) {
        Network network = read;
        if (request.readOptions().get(ReadOptions.BIPARTITE) && !network.twoMode() && network.recordCount() > 0) {
            network = Modes.split(network);
        }
        if (network.twoMode() && request.directed().orElse(false)) {
            return network.withNote("--directed has no effect on a two-mode network.");
        }
        return network.withDirection(request.directed().orElse(network.directed()));
    }

    private static Network flattened(Network network, Request request) {
        List<String> dropped = new ArrayList<>();
        if (network.directed()) {
            dropped.add("undirected");
        }
        if (network.weighted() || request.repeats().equals(Optional.of(Repeats.SUM))) {
            dropped.add("unweighted");
        }
        if (network.twoMode()) {
            dropped.add("of one mode");
        }
        return dropped.isEmpty()
                ? network
                : OneMode.of(network.withDirection(false).withoutWeights())
                        .withNote("The paper's preset reads the network as " + String.join(" and ", dropped) + ".");
    }

    private static List<String> cleaning(Cleaning cleaning, Repeats repeats, boolean plain) {
        List<String> said = new ArrayList<>();
        if (cleaning.repeats() > 0) {
            String other =
                    repeats == Repeats.SUM ? "; --repeats once counts them once" : "; --repeats sum adds them up";
            said.add(Wording.count(cleaning.repeats(), "repeat of a link was", "repeats of links were")
                    + (repeats == Repeats.SUM ? " merged, and the weights added up" : " merged")
                    + (plain ? "" : other) + ".");
        }
        if (cleaning.selfLoops() > 0) {
            said.add(Wording.count(cleaning.selfLoops(), "self-loop was", "self-loops were") + " left out.");
        }
        if (cleaning.zeroWeights() > 0) {
            said.add(Wording.count(cleaning.zeroWeights(), "link of weight 0 was", "links of weight 0 were")
                    + " left out.");
        }
        if (cleaning.badWeights() > 0) {
            said.add(Wording.count(cleaning.badWeights(), "link has", "links have")
                    + " a weight that is negative, infinite or no number.");
        }
        return said;
    }

    private static Network part(Network network, Partition components, int kept) {
        int[] records = IntStream.range(0, network.recordCount())
                .filter(record ->
                        components.of(network.source(record)) == kept && components.of(network.target(record)) == kept)
                .toArray();
        return network.select(Partitions.members(components, kept), records);
    }
}
