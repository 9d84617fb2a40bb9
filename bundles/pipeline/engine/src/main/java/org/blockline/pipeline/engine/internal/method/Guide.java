package org.blockline.pipeline.engine.internal.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.Components;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.pipeline.Monitor;
import org.blockline.refiner.Guidance;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Brings the user's partitions, and the method itself, to the refiners that steer. */
final class Guide implements Guidance {
    private final Orderer orderer;
    private final Method method;
    private final Optional<Groups> initial;
    private final Optional<Groups> fixed;

    /** The first {@code linked} nodes of the ordering are the answer's. */
    Guide(Orderer orderer, Method method, Detector.Given given, Ordering ordering, int linked, Context context) {
        this.orderer = orderer;
        this.method = method;
        this.initial = given.initial().map(groups -> ofPositions(groups, ordering, linked));
        this.fixed = given.fixed().map(groups -> ofPositions(groups, ordering, linked));
        given.fixed().ifPresent(groups -> {
            long unlinked = IntStream.range(linked, ordering.size())
                    .filter(position -> groups.partition().of(ordering.nodeAt(position)) != Partition.NONE)
                    .count();
            if (unlinked > 0) {
                context.warn(Wording.count(unlinked, "node") + " of " + groups.origin()
                        + " cannot be kept in a group, since a node without links is in none.");
            }
        });
    }

    private static Groups ofPositions(Groups groups, Ordering ordering, int linked) {
        int[] labels = new int[linked];
        Arrays.setAll(labels, position -> groups.partition().of(ordering.nodeAt(position)));
        Partition partition = Partition.fromLabels(labels);
        if (partition.count() == 0) {
            throw new InputException(groups.origin() + " gives no group to any node that has links.");
        }
        return new Groups(
                groups.origin(),
                partition,
                IntStream.range(0, partition.count())
                        .mapToObj(group -> groups.names().get(labels[partition.member(group, 0)]))
                        .toList());
    }

    @Override
    public Optional<Groups> initial() {
        return initial;
    }

    @Override
    public Optional<Groups> fixed() {
        return fixed;
    }

    /** Its progress and warnings are not the run's, and nobody hears them. */
    @Override
    public Partition detect(Graph graph, long seed) {
        Context context = method.context().withSeed(seed);
        int isolated = (int) IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) == 0)
                .count();
        Network nodes =
                Network.builder().nodes(graph.nodeCount(), Integer::toString).build();
        Inspection input = new Inspection(
                nodes, graph, Components.of(graph, context.workers()).count() - isolated, isolated, List.of());
        Ordering own = orderer.withSeed(seed)
                .forBlocks(graph, method.criterion(), Optional.empty(), new Log(Monitor.SILENT, List.of()));
        CommunitySource.Found found = method.source().find(input, own, context, Monitor.SILENT);
        Partition communities = found.draft().answer().partition();
        return Layout.unchanged(found.ordering(), communities.nodeCount()).ofNodes(communities);
    }
}
