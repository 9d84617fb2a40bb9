package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * A table of points, clustered as the principal components of single cells are: groups of unequal size and spread, and
 * columns whose variance falls with their number. It has no links.
 */
@Component(service = NetworkGenerator.class)
public final class PointClusters extends Generator {
    static final Setting<Integer> NODES = nodes();
    static final Setting<Integer> GROUPS = Setting.integer("groups", 6, 1, 100_000, "The number of groups");
    static final Setting<Integer> DIMENSIONS =
            Setting.integer("dimensions", 10, 1, 100_000, "The number of coordinates");
    static final Setting<Double> SEPARATION = Setting.number(
            "separation", 3, 0, 1000, "How much more widely the groups' centres scatter than their points");

    /** Four decimals keep the file short, and are far finer than the scatter. */
    private static final double DECIMALS = 1e4;

    /** About 8 GB of coordinates. */
    private static final long MOST_VALUES = 1_000_000_000;

    public PointClusters() {
        super(
                "points",
                "A table of points in groups of unequal size, for --points",
                NODES,
                GROUPS,
                DIMENSIONS,
                SEPARATION);
    }

    @Override
    public Network generate(Context context) {
        int count = context.get(NODES);
        int groups = context.get(GROUPS);
        int dimensions = context.get(DIMENSIONS);
        if (groups > count || (long) count * dimensions > MOST_VALUES) {
            throw new InputException(
                    groups > count
                            ? count + " points cannot fill " + groups + " groups. Ask for fewer groups."
                            : "The table would have more than " + MOST_VALUES
                                    + " values. Ask for fewer nodes or dimensions.");
        }
        // Random's normal deviates are the same in every version of Java.
        Random random = new Random(context.seed());
        double[] scales = IntStream.rangeClosed(1, dimensions)
                .mapToDouble(column -> 1 / Math.sqrt(column))
                .toArray();
        double[][] centres = new double[groups][dimensions];
        double[][] spreads = new double[groups][dimensions];
        for (int group = 0; group < groups; group++) {
            Arrays.setAll(centres[group], column -> context.get(SEPARATION) * scales[column] * random.nextGaussian());
            Arrays.setAll(spreads[group], column -> scales[column] * (0.5 + random.nextDouble()));
        }
        NetworkBuilder network = Network.builder().name(id()).nodes(count, node -> Integer.toString(node + 1));
        String[] names =
                IntStream.rangeClosed(1, groups).mapToObj(group -> "g" + group).toArray(String[]::new);
        int[] groupOf = groupsByChance(count, groups, random);
        Points.Builder points = Points.builder(IntStream.rangeClosed(1, dimensions)
                .mapToObj(column -> "x" + column)
                .toList());
        double[] point = new double[dimensions];
        for (int node = 0; node < count; node++) {
            context.progress((double) node / count);
            double[] centre = centres[groupOf[node]];
            double[] spread = spreads[groupOf[node]];
            Arrays.setAll(
                    point,
                    column ->
                            Math.rint(DECIMALS * (centre[column] + spread[column] * random.nextGaussian())) / DECIMALS);
            points.add(point);
            network.nodeAttributes().set(node, GROUP, Attributes.Type.TEXT, names[groupOf[node]]);
        }
        return network.build().withPoints(points.build());
    }

    /** Each group gets one point, and of the rest a share that falls as its number rises. */
    private static int[] groupsByChance(int count, int groups, Random random) {
        int[] groupOf = new int[count];
        for (int node = 0; node < count; node++) {
            int place = random.nextInt(node + 1);
            groupOf[node] = groupOf[place];
            groupOf[place] = node < groups ? node : (int) (groups * StrictMath.pow(random.nextDouble(), 1.5));
        }
        return groupOf;
    }
}
