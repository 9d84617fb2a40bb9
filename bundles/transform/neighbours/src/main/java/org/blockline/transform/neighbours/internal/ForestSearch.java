package org.blockline.transform.neighbours.internal;

import java.util.SplittableRandom;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.stage.Listener;

/**
 * Finds most of the nearest neighbours in time of about n log n. It measures all pairs within each leaf of a
 * {@link ProjectionTree}, and grows more trees until a sample of points, searched exactly, has enough of its true
 * neighbours. The result depends on the seed, and not on the threads.
 *
 * @param lists with squared distances
 * @param recall the share of the sample's true neighbours that were found
 */
record ForestSearch(NeighbourLists lists, double recall) {
    /** The time of a tree grows with the size of its leaves, but with smaller ones more trees have to be cut. */
    private static final int LEAF = 1024;

    /** This many points give the recall to within about half a per cent. */
    private static final int SAMPLE = 256;

    /** Four times the sample's error above 95%, which is enough for communities. */
    private static final double RECALL = 0.97;

    private static final double BEST_RECALL = 0.995;

    /** Points times trees. Large clusters without inner structure would else take nearly quadratic time. */
    private static final int BUDGET = 6_000_000;

    /** However many points there are, a pair that one cut parts gets several more chances. */
    private static final int LEAST_TREES = 12;

    static ForestSearch of(float[][] rows, int count, Context context) {
        double wantedRecall = context.effort() == Effort.BEST ? BEST_RECALL : RECALL;
        int budget = Math.max(LEAST_TREES, BUDGET / rows.length);
        int mostTrees = switch (context.effort()) {
            case FAST -> budget / 2;
            case NORMAL -> budget;
            case BEST -> budget * 4;
        };
        SplittableRandom random = new SplittableRandom(context.seed());
        int[] sample = random.ints(SAMPLE, 0, rows.length).toArray();
        NeighbourLists truth = ExactSearch.of(rows, sample, count, context.withListener(Listener.DEAF));
        NeighbourLists lists = new NeighbourLists(rows.length, count);
        // Even the smallest leaf must fill its points' lists.
        int leafSize = Math.max(LEAF, ProjectionTree.LEAST_PART * (count + 1));
        double recall = 0;
        for (int tree = 1; tree <= mostTrees && recall < wantedRecall; tree++) {
            ProjectionTree.grow(
                    rows,
                    leafSize,
                    random.split(),
                    context.workers(),
                    (members, from, to) -> measurePairs(rows, members, from, to, lists));
            recall = recall(lists, sample, truth);
            // Each tree finds about the same share of what is still missing.
            context.progress(
                    Math.min(1, Math.max((double) tree / mostTrees, Math.log1p(-recall) / Math.log1p(-wantedRecall))));
        }
        return new ForestSearch(lists, recall);
    }

    private static void measurePairs(float[][] rows, int[] members, int from, int to, NeighbourLists lists) {
        Tile tile = new Tile(rows, members, from, to);
        float[] squares = new float[to - from];
        float[] reaches = new float[to - from];
        for (int i = 0; i < squares.length; i++) {
            int point = members[from + i];
            float reach = lists.reach(point);
            tile.squaredDistances(rows[point], reach, reaches, i, squares);
            for (int j = 0; j < i; j++) {
                if (squares[j] <= reach) {
                    lists.offer(point, members[from + j], squares[j]);
                    reach = lists.reach(point);
                }
                if (squares[j] <= reaches[j]) {
                    lists.offer(members[from + j], point, squares[j]);
                    reaches[j] = lists.reach(members[from + j]);
                }
            }
            reaches[i] = reach;
        }
    }

    /** A neighbour counts as true if it is no farther than the last true one, so that ties do not matter. */
    private static double recall(NeighbourLists lists, int[] sample, NeighbourLists truth) {
        int found = 0;
        for (int i = 0; i < sample.length; i++) {
            for (int rank = 0; rank < lists.length(); rank++) {
                found += lists.distance(sample[i], rank) <= truth.reach(i) ? 1 : 0;
            }
        }
        return (double) found / sample.length / lists.length();
    }
}
