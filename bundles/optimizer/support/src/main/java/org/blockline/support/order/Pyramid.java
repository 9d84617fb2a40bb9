package org.blockline.support.order;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/** A graph and ever coarser versions of it, down to a handful of nodes. Level 0 is the graph itself. */
public final class Pyramid {
    /** So few nodes can be ordered by slides alone, which reach from end to end. */
    public static final int COARSEST = 8;
    /** The most nodes of mean size in a group. Three lets a node join a pair, so that a level about halves. */
    private static final double GENTLE = 3;

    /** Links between communities do not merge until groups are large, so a large graph needs bolder steps. */
    private static final double BOLD = 12;

    /** Below this many slots further levels cost little, so the steps can stay gentle. */
    private static final int MANY_SLOTS = 1 << 19;
    /** Below this mean degree, as in meshes and trees, the links shrink with the nodes even in gentle steps. */
    private static final int DENSE_DEGREE = 8;

    private final Links finest;
    private final List<Contraction> steps = new ArrayList<>();
    private double @Nullable [] coarsestPlaces;

    /** With {@code places}, the centres of the nodes in a good order, nodes that stand near are grouped first. */
    public Pyramid(Links finest, double @Nullable [] places, SplittableRandom random, Workers workers) {
        this.finest = finest;
        Links links = finest;
        double[] levelPlaces = places;
        double boost = 1;
        while (links.nodeCount() > COARSEST) {
            boolean heavy = links.slotCount() > Math.max(MANY_SLOTS, DENSE_DEGREE * (long) links.nodeCount());
            Contraction step = new Contraction(links, boost * (heavy ? BOLD : GENTLE), levelPlaces, random, workers);
            if (step.coarse().nodeCount() < 2) {
                break;
            }
            // Where sizes or weights are very unequal, few nodes may find room.
            boost = 4L * step.coarse().nodeCount() > 3L * links.nodeCount() ? 2 * boost : 1;
            steps.add(step);
            links = step.coarse();
            levelPlaces = levelPlaces == null ? null : step.restrict(levelPlaces);
        }
        coarsestPlaces = levelPlaces;
    }

    /** The number of the coarsest level. */
    public int depth() {
        return steps.size();
    }

    public Links level(int level) {
        return level == 0 ? finest : steps.get(level - 1).coarse();
    }

    /** The level's part of some work, in proportion to its size. */
    public long share(int level, long work) {
        long total = finest.passWork()
                + steps.stream().mapToLong(step -> step.coarse().passWork()).sum();
        return (long) ((double) work * level(level).passWork() / total);
    }

    /** The values of a level's nodes, copied to their members on the next finer level. */
    public double[] interpolate(int level, double[] values) {
        return steps.get(level - 1).interpolate(values);
    }

    /** The coarsest nodes, in the order of the places that were given, if any. */
    public int[] coarsestOrder() {
        return coarsestPlaces == null
                ? Orders.identity(level(depth()).nodeCount())
                : Orders.byKey(coarsestPlaces, Workers.SINGLE);
    }
}
