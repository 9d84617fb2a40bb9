package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.Comparator;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** The graph of nearest neighbours among points from Gaussian clouds, whose centres lie on a line. */
@Component(service = NetworkGenerator.class)
public final class Clouds extends Generator {
    static final Setting<Integer> NODES = nodes();
    static final Setting<Integer> GROUPS = Setting.integer("groups", 1, 1, Network.MAX_NODES, "The number of clouds");
    static final Setting<Integer> DIMENSIONS = Setting.integer("dimensions", 2, 1, 1000, "The coordinates of a point");
    static final Setting<Double> DISTANCE =
            Setting.number("distance", 5, 0, 1e6, "From one cloud's centre to the next, in standard deviations");
    static final Setting<Integer> NEIGHBOURS =
            Setting.integer("neighbours", 15, 1, 1000, "The nearest points that each is linked to");

    private static final int POINTS_PER_TASK = 256;

    public Clouds() {
        super(
                "clouds",
                "Points from Gaussian clouds, each linked to its nearest; one cloud has no communities",
                NODES,
                GROUPS,
                DIMENSIONS,
                DISTANCE,
                NEIGHBOURS);
    }

    @Override
    public Network generate(Context context) {
        int nodes = context.get(NODES);
        int neighbours = context.get(NEIGHBOURS);
        Draft draft = new Draft(id(), nodes, (double) nodes * neighbours, context);
        draft.require(
                neighbours < nodes, "%d points have at most %d neighbours each. Ask for fewer.", nodes, nodes - 1);
        // The last entry of a row is the point's cloud.
        float[][] points = new float[nodes][context.get(DIMENSIONS) + 1];
        int last = context.get(DIMENSIONS);
        for (int node = 0; node < nodes; node++) {
            for (int axis = 0; axis < last; axis++) {
                points[node][axis] = (float) draft.random().nextGaussian();
            }
            points[node][last] = node % context.get(GROUPS);
            points[node][0] += (float) (points[node][last] * context.get(DISTANCE));
        }
        Arrays.sort(points, Comparator.comparingDouble(point -> point[0]));
        long[] pairs = new long[nodes * neighbours];
        context.workers().forRanges(nodes, POINTS_PER_TASK, (from, to) -> {
            for (int node = from; node < to; node++) {
                long[] nearest = nearest(points, node, neighbours);
                for (int i = 0; i < neighbours; i++) {
                    pairs[node * neighbours + i] = Draft.pair(node, (int) nearest[i]);
                }
            }
        });
        draft.linkOnce(pairs);
        draft.groups(GROUP, node -> (int) points[node][last]);
        return draft.finish();
    }

    /** Squared distances joined with their points. It looks along the first axis until that alone is too far. */
    private static long[] nearest(float[][] points, int node, int count) {
        long[] nearest = new long[count];
        Arrays.fill(nearest, entry(Float.POSITIVE_INFINITY, node));
        int below = node - 1;
        int above = node + 1;
        while (below >= 0 || above < points.length) {
            boolean down = above == points.length
                    || (below >= 0 && points[node][0] - points[below][0] < points[above][0] - points[node][0]);
            int other = down ? below-- : above++;
            float along = points[node][0] - points[other][0];
            if (entry(along * along, 0) > nearest[count - 1]) {
                break;
            }
            long entry = entry(squaredDistance(points[node], points[other]), other);
            if (entry < nearest[count - 1]) {
                int place = -Arrays.binarySearch(nearest, entry) - 1;
                System.arraycopy(nearest, place, nearest, place + 1, count - 1 - place);
                nearest[place] = entry;
            }
        }
        return nearest;
    }

    private static long entry(float squaredDistance, int point) {
        return (long) Float.floatToIntBits(squaredDistance) << Integer.SIZE | point;
    }

    private static float squaredDistance(float[] first, float[] second) {
        float sum = 0;
        for (int axis = 0; axis < first.length - 1; axis++) {
            sum += (first[axis] - second[axis]) * (first[axis] - second[axis]);
        }
        return sum;
    }
}
