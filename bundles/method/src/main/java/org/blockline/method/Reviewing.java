package org.blockline.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Repeats;
import org.blockline.model.Workers;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Identities;
import org.blockline.result.Inspection;
import org.blockline.result.Review;

/** Takes a partition that a user brings through the stages that judge and describe an answer. */
public final class Reviewing {
    /** Each community keeps the number and the name of its group. */
    private record Named(Groups judged, Partition communities) implements Identities {
        @Override
        public int number(int community) {
            return judged.partition().of(communities.member(community, 0)) + 1;
        }

        @Override
        public Optional<String> name(int community) {
            return Optional.of(judged.names().get(number(community) - 1));
        }
    }

    private Reviewing() {}

    /** The detector's source must give the judged partition. */
    public static Review review(
            Inspection input, Groups judged, Optional<Groups> truth, Detector detector, Workers workers) {
        Assessment assessment = Scoring.assess(input, judged, truth, workers);
        Detection found = detector.detect(
                amongPlaced(input, judged, workers),
                truth,
                new Detector.Given(Optional.empty(), Optional.empty()),
                Optional.empty());
        return new Review(
                assessment,
                new Detection(
                        found.arrangement(),
                        found.communities(),
                        found.findings()
                                .with(
                                        Identities.class,
                                        new Named(judged, found.communities().partition())),
                        found.evidence(),
                        found.quality(),
                        found.levels(),
                        found.explanation()));
    }

    /** Nodes that the partition leaves out are no evidence for it or against it, so they lose their links. */
    private static Inspection amongPlaced(Inspection input, Groups judged, Workers workers) {
        Network network = input.network();
        Partition groups = judged.partition();
        if (IntStream.range(0, network.nodeCount())
                .allMatch(node ->
                        groups.of(node) != Partition.NONE || input.graph().degree(node) == 0)) {
            return input;
        }
        Network placed = network.select(IntStream.range(0, network.recordCount())
                .filter(record -> groups.of(network.source(record)) != Partition.NONE
                        && groups.of(network.target(record)) != Partition.NONE)
                .toArray());
        Graph graph = Graph.of(placed, input.graph().weighted() ? Repeats.SUM : Repeats.ONCE, workers);
        List<String> warnings = new ArrayList<>(input.warnings());
        warnings.add("The evidence and the pictures are of the links among the nodes that have a group.");
        return inspection(placed, graph, warnings, workers);
    }

    static Inspection inspection(Network network, Graph graph, List<String> warnings, Workers workers) {
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        return new Inspection(
                network, graph, Components.of(graph, workers).count() - isolated, isolated, List.copyOf(warnings));
    }

    /** A partition of a network's nodes, as one of the nodes that are left when the network has been prepared. */
    public static Groups carriedOver(Groups groups, Network given, Network prepared) {
        Partition partition = groups.partition();
        if (partition.nodeCount() != given.nodeCount() || groups.names().size() != partition.count()) {
            throw new InputException(groups.origin() + " has " + partition.nodeCount() + " nodes in "
                    + partition.count() + " groups with " + groups.names().size()
                    + " names. It needs one name for each group, and the network's " + given.nodeCount() + " nodes.");
        }
        if (prepared.nodeCount() == given.nodeCount()) {
            return groups;
        }
        int[] labels = new int[prepared.nodeCount()];
        Arrays.setAll(
                labels,
                node -> partition.of(given.find(prepared.id(node), given.twoMode() && prepared.secondMode(node))
                        .orElseThrow()));
        return labelled(groups, labels);
    }

    /** Other nodes in these groups. A group that is left empty goes, with its name. */
    static Groups labelled(Groups groups, int[] labels) {
        Partition partition = Partition.fromLabels(labels);
        return new Groups(
                groups.origin(),
                partition,
                IntStream.range(0, partition.count())
                        .mapToObj(group -> groups.names().get(labels[partition.member(group, 0)]))
                        .toList());
    }
}
