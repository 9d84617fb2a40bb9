package org.blockline.transform.neighbours.internal;

import java.util.List;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.transform.Transform;
import org.osgi.service.component.annotations.Component;

/** The nearest-neighbour graph: of points by their distances, and of a weighted network by its strongest links. */
@Component(service = Transform.class)
public final class Neighbours implements Transform {
    static final String GUESS = "guess";

    static final Setting<Integer> COUNT = Setting.integer("k", 15, 1, 10_000, "The neighbours that each node keeps.");
    static final Setting<String> DISTANCE = Setting.choice(
            "distance", "euclidean", List.of("euclidean", "cosine", "correlation"), "The distance between points.");
    static final Setting<Boolean> STANDARDISE =
            Setting.flag("standardise", false, "Whether each coordinate is scaled to mean 0 and variance 1 first.");
    static final Setting<String> WEIGHTS = Setting.choice(
            "weights",
            GUESS,
            List.of(GUESS, "none", "closeness", "shared"),
            "What a link between points weighs. The guess is none, and closeness where the groups are small.");
    static final Setting<String> SEARCH = Setting.choice(
            "search",
            "by-size",
            List.of("by-size", "exact", "approximate"),
            "How the neighbours of points are found. By size, it is exact up to 20,000 points.");

    /** Thinning is worth it if it leaves out most of a node's links. */
    private static final int NODES_PER_NEIGHBOUR = 3;

    @Override
    public String id() {
        return "neighbours";
    }

    @Override
    public String description() {
        return "Links points to their nearest neighbours, or keeps each node's strongest links.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(COUNT, DISTANCE, STANDARDISE, WEIGHTS, SEARCH);
    }

    @Override
    public int place() {
        return 400;
    }

    @Override
    public boolean calledFor(Network network, Context context) {
        if (context.get(ReadOptions.POINTS) || (network.points().isPresent() && network.recordCount() == 0)) {
            return true;
        }
        int count = context.get(COUNT);
        if (network.nodeCount() <= NODES_PER_NEIGHBOUR * count
                || !FullMatrix.isNearlyComplete(network, context.workers())) {
            return false;
        }
        // A full matrix of distances says what a table of points says, and is treated alike.
        boolean distances =
                network.transformations().stream().anyMatch(step -> step.id().equals(Distances.ID));
        context.warn(
                distances
                        ? "Nearly every pair of nodes has a distance, so each node keeps only its " + count
                                + " nearest. --neighbours changes the number."
                        : "Nearly every pair of nodes is linked, and many weak links can hide the communities."
                                + " --neighbours " + count + " keeps only each node's strongest.");
        return distances;
    }

    @Override
    public Network apply(Network network, Context context) {
        context.checkCancelled();
        Points points = network.points().orElse(null);
        if (points != null) {
            Network things = context.get(ReadOptions.TIMED) ? RepeatedIds.averaged(network, points, context) : network;
            return PointLinks.of(things, things.points().orElseThrow(), context);
        } else if (context.get(ReadOptions.POINTS)) {
            throw new InputException(network.name() + " holds a network, and no table of points. Leave out --points,"
                    + " or give the points as CSV, TSV, xlsx or .npy.");
        }
        return StrongestLinks.of(network, context.get(COUNT), context);
    }
}
