package org.blockline.method;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
    private final Graph ordered;
    private final Optional<Groups> initial;
    private final Optional<Groups> fixed;

    Guide(Orderer orderer, Method method, Detector.Given given, CommunitySource.Found found) {
        this.orderer = orderer;
        this.method = method;
        this.ordered = found.model().graph();
        Ordering ordering = found.ordering();
        int linked = ordered.nodeCount();
        this.initial = given.initial().map(groups -> ofPositions(groups, ordering, linked));
        this.fixed = given.fixed().map(groups -> ofPositions(groups, ordering, linked));
        given.fixed().ifPresent(groups -> {
            long unlinked = IntStream.range(linked, ordering.size())
                    .filter(position -> groups.partition().of(ordering.nodeAt(position)) != Partition.NONE)
                    .count();
            if (unlinked > 0) {
                found.chosen()
                        .warn(Wording.count(unlinked, "node") + " of " + groups.origin()
                                + " cannot be kept in a group, since a node without links is in none.");
            }
        });
    }

    private static Groups ofPositions(Groups groups, Ordering ordering, int linked) {
        int[] labels = new int[linked];
        Arrays.setAll(labels, position -> groups.partition().of(ordering.nodeAt(position)));
        Groups placed = Reviewing.labelled(groups, labels);
        if (placed.partition().count() == 0) {
            throw new InputException(groups.origin() + " gives no group to any node that has links.");
        }
        return placed;
    }

    @Override
    public Optional<Groups> initial() {
        return initial;
    }

    @Override
    public Optional<Groups> fixed() {
        return fixed;
    }

    @Override
    public Graph graph() {
        return ordered;
    }

    /** Its progress and warnings are not the run's, and nobody hears them. */
    @Override
    public Partition detect(Graph graph, long seed) {
        Context context = method.context().withSeed(seed);
        Network nodes =
                Network.builder().nodes(graph.nodeCount(), Integer::toString).build();
        Inspection input = Reviewing.inspection(nodes, graph, List.of(), context.workers());
        CommunitySource.Found found = method.source()
                .find(
                        input,
                        orderer.silentWithSeed(seed),
                        Optional.empty(),
                        new Log(Monitor.SILENT, List.of()),
                        context);
        Partition communities = found.draft().answer().partition();
        return Layout.of(found.ordering(), List.of(communities), false).levels().get(0);
    }
}
