package org.blockline.transform.neighbours.internal;

import java.util.Locale;
import java.util.stream.IntStream;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.support.words.Wording;
import org.blockline.transform.neighbours.internal.NeighbourLinks.Weighting;

/** Links each point to its nearest neighbours. */
final class PointLinks {
    /** Up to here, measuring all pairs takes about as long as the trees that the approximate search would grow. */
    private static final int MOST_EXACT = 20_000;

    /** With fewer points for each neighbour, the links alone cannot show three groups, and need their lengths. */
    private static final int FEW_POINTS_PER_NEIGHBOUR = 3;

    private PointLinks() {}

    static Network of(Network network, Points points, Context context) {
        if (points.count() < 2) {
            return network.withLinksOf(Network.builder()
                    .nodes(network.nodeCount(), Integer::toString)
                    .build());
        }
        Copies copies = new Copies(rows(network, points, context), context);
        float[][] places = copies.places();
        int wanted = context.get(Neighbours.COUNT);
        int count = Math.min(wanted, places.length - 1);
        if ((long) points.count() * count > Network.MAX_RECORDS) {
            throw new InputException(points.count() + " points with " + count + " neighbours each make more than "
                    + Network.MAX_RECORDS + " links, which is the limit. Ask for fewer --neighbours.");
        }
        boolean repeated = places.length < points.count();
        if (count < wanted && count > 0) {
            context.warn("There are only " + places.length + (repeated ? " different" : "")
                    + " points, so each is linked to all the others.");
        }
        Network links = Network.builder().build();
        if (count > 0) {
            NeighbourLists lists = search(places, count, context);
            links = NeighbourLinks.of(lists, network.nodeCount(), weighting(lists, context), context.workers());
        }
        if (repeated) {
            context.warn(
                    Wording.count(points.count() - places.length, "row repeats", "rows repeat")
                            + " an earlier point. Copies stay together, but many of them can split a group. If they are no observations of their own, remove them.");
        }
        return network.withLinksOf(
                repeated ? copies.spread(links, network.nodeCount(), wanted, context.seed()) : links);
    }

    /** Plain links give the best communities, unless the groups are so small that most lists reach into others. */
    private static Weighting weighting(NeighbourLists lists, Context context) {
        String chosen = context.get(Neighbours.WEIGHTS);
        if (!chosen.equals(Neighbours.GUESS)) {
            return Weighting.valueOf(chosen.toUpperCase(Locale.ROOT));
        }
        long jumping = IntStream.range(0, lists.points())
                .filter(point -> Closeness.beforeJump(rank -> Math.sqrt(lists.distance(point, rank)), lists.length())
                        < lists.length())
                .count();
        if (2 * jumping <= lists.points() && lists.points() > FEW_POINTS_PER_NEIGHBOUR * lists.length()) {
            return Weighting.NONE;
        }
        context.warn(
                "Groups may have fewer than " + (lists.length() + 1) + " points here, so the links were weighted by"
                        + " closeness. --set neighbours.weights=none leaves them equal.");
        return Weighting.CLOSENESS;
    }

    private static float[][] rows(Network network, Points points, Context context) {
        Metric metric = Metric.valueOf(context.get(Neighbours.DISTANCE).toUpperCase(Locale.ROOT));
        if (metric != Metric.EUCLIDEAN && points.dimensions() < 2) {
            throw new InputException(network.name() + " has one coordinate, which gives no "
                    + context.get(Neighbours.DISTANCE) + " distance. Give --set neighbours.distance=euclidean.");
        }
        Spread spread = new Spread(points);
        boolean standardise = context.get(Neighbours.STANDARDISE);
        if (!standardise) {
            spread.swamping()
                    .ifPresent(
                            column -> context.warn(
                                    "The scale of "
                                            + Wording.quoted(points.columns().get(column))
                                            + " swamps the other columns: it makes up "
                                            + percent(spread.share(column)) + " of the variance."
                                            + " If it is a time, a row number or a code, leave it out"
                                            + howToLeaveOut(
                                                    network, points.columns().get(column))
                                            + ". If it is a measurement, --set neighbours.standardise=true gives every column the same scale."));
        }
        return metric.rows(points, spread, standardise, context);
    }

    private static String howToLeaveOut(Network network, String column) {
        String file = network.name().toLowerCase(Locale.ROOT);
        if (file.matches(".*\\.(npy|npz|mtx)(\\.gz)?")) {
            return "";
        }
        String name = column.matches("\\w+") ? column : Wording.quoted(column);
        return " with --set " + (file.matches(".*\\.xls[xm]") ? "xlsx" : "table") + ".attributes=" + name;
    }

    private static NeighbourLists search(float[][] rows, int count, Context context) {
        String search = context.get(Neighbours.SEARCH);
        if (search.equals("exact") || (!search.equals("approximate") && rows.length <= MOST_EXACT)) {
            return ExactSearch.of(rows, count, context);
        }
        ForestSearch forest = ForestSearch.of(rows, count, context);
        context.warn("The search for neighbours was approximate. In a sample it found " + percent(forest.recall())
                + " of the nearest; "
                + (forest.recall() < 1 && context.effort() != Effort.BEST ? "--effort best finds more, and " : "")
                + "--set neighbours.search=exact finds all.");
        return forest.lists();
    }

    private static String percent(double share) {
        return (int) (100 * share) + "%";
    }
}
