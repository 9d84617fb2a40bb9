package org.blockline.contracts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Certainty;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Provenance;
import org.blockline.result.Quality;
import org.blockline.result.Recipe;
import org.blockline.result.Tracking;
import org.blockline.stage.Effort;

/** Plausible results made from a network and a partition, for testing exporters without running any stage. */
public final class Results {
    /** Names that break careless quoting, in every format. */
    public static final List<String> AWKWARD_NAMES = List.of(
            "=1+1",
            "007",
            "a, \"b\"; c",
            "<script>alert('x')</script>",
            "R&D &amp; ]]>",
            "Zoë 東京 \uD83D\uDE00",
            "two\nlines",
            "tab\there",
            "back\\slash",
            "-5",
            "'@home",
            "#1");

    private Results() {}

    /** Three cliques of four whose ids are the {@link #AWKWARD_NAMES}, and a node without links. */
    public static Detection awkwardNames() {
        Network ring = Graphs.ringOfCliques(3, 4);
        NetworkBuilder builder = Network.builder().name("<awkward> & \"names\"");
        for (String name : AWKWARD_NAMES) {
            int node = builder.node(name);
            builder.nodeAttributes().set(node, "group", Attributes.Type.TEXT, AWKWARD_NAMES.get(node / 4));
        }
        builder.node("alone");
        for (int record = 0; record < ring.recordCount(); record++) {
            builder.link(ring.source(record), ring.target(record));
        }
        return detection(builder.build(), node -> node / 4);
    }

    public static Inspection inspection(Network network) {
        Graph graph = Graph.of(network);
        int[] piece = IntStream.range(0, graph.nodeCount()).toArray();
        int isolated = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            isolated += graph.degree(node) == 0 ? 1 : 0;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int root = root(piece, node);
                piece[root] = root(piece, graph.neighbour(slot));
            }
        }
        long pieces = IntStream.range(0, piece.length)
                .filter(node -> piece[node] == node)
                .count();
        return new Inspection(network, graph, (int) pieces - isolated, isolated, network.notes());
    }

    private static int root(int[] parents, int node) {
        int root = node;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** The detection that gives each linked node the community that the function names. */
    public static Detection detection(Network network, IntUnaryOperator communityOf) {
        Inspection input = inspection(network);
        Graph graph = input.graph();
        Partition partition = Partition.fromLabels(IntStream.range(0, graph.nodeCount())
                .map(node -> graph.degree(node) == 0 ? Partition.NONE : communityOf.applyAsInt(node))
                .toArray());
        int[] linked = IntStream.range(0, partition.count())
                .flatMap(group -> IntStream.range(0, partition.size(group)).map(i -> partition.member(group, i)))
                .toArray();
        Ordering ordering = Ordering.of(IntStream.concat(
                        Arrays.stream(linked),
                        IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) == 0))
                .toArray());
        Recipe.Step finder = new Recipe.Step("blocks", "segments", Map.of("resolution", 1.0), List.of("resolution"));
        Recipe recipe = new Recipe("1.0.0", "default", 1, Effort.NORMAL, List.of(finder), List.of());
        Quality quality = quality(graph, partition);
        return new Detection(
                new Arrangement(input, recipe, ordering, "wq", 0.5, 0.25, List.of(0.5, 0.3, 0.25), input.warnings()),
                Communities.of(partition),
                new ShareAtHome(graph, partition),
                partition.count() > 1 ? Evidence.STRONG : Evidence.NONE,
                quality,
                List.of(partition),
                new Explanation(
                        ordering,
                        BlockModel.of(graph.renumbered(linked, Workers.SINGLE)),
                        blocks(partition),
                        Collections.nCopies(partition.count(), new Explanation.BlockAirtightness(0.5, 2)),
                        List.of(new Explanation.Trial(
                                Map.of("segments.resolution", 1.0), partition.count(), quality.descriptionLength()))));
    }

    /** The same detection, as if the optimizer had reached only 0.4 and a criterion had overruled 6 nodes. */
    public static Detection overruled(Detection found) {
        record Change(String kind, String id, int added, int nodes) implements Provenance.Amendment {}
        record History(double ownValue, double moved, List<Provenance.Amendment> amendments, List<String> reasons)
                implements Provenance {}
        Provenance history = new History(
                0.4,
                6.0 / found.graph().nodeCount(),
                List.of(new Change("criterion", "strict", -2, 6)),
                List.of("Too faint to tell."));
        return new Detection(
                found.arrangement(),
                found.communities(),
                found.findings().with(Provenance.class, history),
                found.evidence(),
                found.quality(),
                found.levels(),
                found.explanation());
    }

    /** The verdict on a detection's communities, which are named A, B and so on. */
    public static Assessment assessment(Detection detection) {
        Partition partition = detection.communities().partition();
        List<String> names = IntStream.range(0, partition.count())
                .mapToObj(group -> Character.toString('A' + group))
                .toList();
        return new Assessment(
                detection.arrangement().input(), new Groups("group", partition, names), detection.quality(), List.of());
    }

    /** Four cliques of five over three windows: the first two merge, and split again. */
    public static Tracking tracking() {
        Network ring = Graphs.ringOfCliques(4, 5);
        Detection apart = detection(ring, node -> node / 5);
        Detection merged = detection(ring, node -> Math.max(1, node / 5));
        return new Tracking(
                List.of(
                        new Tracking.Window("0 to 10", apart, List.of(1, 2, 3, 4)),
                        new Tracking.Window("10 to 20", merged, List.of(1, 3, 4)),
                        new Tracking.Window("20 to 30", apart, List.of(1, 5, 3, 4))),
                List.of(
                        new Tracking.Event(1, Tracking.Change.MERGE, List.of(1, 2), List.of(1)),
                        new Tracking.Event(2, Tracking.Change.SPLIT, List.of(1), List.of(1, 5))),
                List.of(
                        new Tracking.Flow(1, 1, 1, 5),
                        new Tracking.Flow(1, 2, 1, 5),
                        new Tracking.Flow(1, 3, 3, 5),
                        new Tracking.Flow(1, 4, 4, 5),
                        new Tracking.Flow(2, 1, 1, 5),
                        new Tracking.Flow(2, 1, 5, 5),
                        new Tracking.Flow(2, 3, 3, 5),
                        new Tracking.Flow(2, 4, 4, 5)),
                List.of());
    }

    private static Blocks blocks(Partition partition) {
        int[] starts = new int[partition.count()];
        int[] ends = new int[partition.count()];
        int size = 0;
        for (int group = 0; group < partition.count(); group++) {
            starts[group] = size;
            size += partition.size(group);
            ends[group] = size;
        }
        return Blocks.of(size, starts, ends);
    }

    /** The figures are true, except the description length, which only has the right sign. */
    private static Quality quality(Graph graph, Partition partition) {
        Graph groups = graph.quotient(partition, Workers.SINGLE);
        double total = graph.totalWeight();
        double modularity = 0;
        List<Quality.Community> communities = new ArrayList<>();
        for (int group = 0; group < partition.count(); group++) {
            double outside = IntStream.range(groups.start(group), groups.end(group))
                    .mapToDouble(groups::weight)
                    .sum();
            double volume = groups.strength(group);
            double inside = (volume - outside) / 2;
            modularity += (inside - groups.outStrength(group) * groups.inStrength(group) / total) / total;
            communities.add(new Quality.Community(
                    partition.size(group),
                    inside * graph.weightUnit(),
                    outside * graph.weightUnit(),
                    outside == 0 ? 0 : outside / Math.min(volume, 2 * total - volume)));
        }
        return new Quality(modularity, -modularity * graph.linkCount(), communities, Optional.empty());
    }

    /** A node is as sure as the share of its neighbours that are in its community. */
    private record ShareAtHome(Graph graph, Partition partition) implements Certainty {
        @Override
        public double confidence(int node) {
            return IntStream.range(graph.start(node), graph.end(node))
                    .map(slot -> partition.of(graph.neighbour(slot)) == partition.of(node) ? 1 : 0)
                    .average()
                    .orElse(0);
        }

        @Override
        public boolean boundary(int node) {
            return graph.degree(node) > 0 && confidence(node) < 1;
        }
    }
}
