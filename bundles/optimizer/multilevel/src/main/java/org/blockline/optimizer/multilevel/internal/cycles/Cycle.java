package org.blockline.optimizer.multilevel.internal.cycles;

import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.model.Workers;
import org.blockline.support.order.Links;
import org.blockline.support.order.Orders;
import org.blockline.support.order.Pyramid;
import org.blockline.support.order.Search;
import org.blockline.support.order.Work;
import org.jspecify.annotations.Nullable;

/**
 * One V-cycle for the linear arrangement cost, after Safro, Ron and Brandt: coarsen, order the coarsest graph, and on
 * each finer level interpolate, relax and anneal. A move of one node on a coarse level moves a whole region of the
 * graph. Each cycle draws its own heat and smoothing, because no one choice suits both meshes and trees.
 */
final class Cycle {
    /** As a share of the melting point. At this heat the annealing is little more than a descent. */
    private static final double LEAST_HEAT = 0.01;
    /** More would undo the outline that the coarser level handed down. */
    private static final double MOST_HEAT = 0.1;
    /** The last temperature as a share of the first. A level need not freeze, since the next heats it again. */
    private static final double COOLING = 0.1;
    /** Just enough to part the members of a group, which all start at its place. The most is a full step. */
    private static final double LEAST_SMOOTHING = 0.03;

    private final SplittableRandom random;
    private final Workers workers;
    private final double heat;
    private final double smoothing;

    Cycle(SplittableRandom random, Workers workers) {
        this.random = random;
        this.workers = workers;
        this.heat = between(LEAST_HEAT, MOST_HEAT);
        this.smoothing = between(LEAST_SMOOTHING, 1);
    }

    private double between(double least, double most) {
        return least * StrictMath.pow(most / least, random.nextDouble());
    }

    /**
     * An order of the nodes.
     *
     * @param guide a good order whose outline the cycle starts from, or null to start afresh
     */
    int[] run(Links links, int @Nullable [] guide, long work, DoubleConsumer progress) {
        Pyramid pyramid = new Pyramid(links, guide == null ? null : links.centres(guide), random, workers);
        int[] order = pyramid.coarsestOrder();
        long spent = 0;
        for (int level = pyramid.depth(); level >= 0; level--) {
            Links here = pyramid.level(level);
            long share = pyramid.share(level, work);
            long before = spent;
            spent += share;
            order = Search.linear(here, order, share, random, workers)
                    .anneal(heat, COOLING * heat, share, done -> progress.accept((before + done * share) / work))
                    .result()
                    .order();
            if (level > 0) {
                double[] places = pyramid.interpolate(level, here.centres(order));
                order = Orders.byKey(relax(pyramid.level(level - 1), places), workers);
            }
        }
        return order;
    }

    /** A Gauss-Seidel sweep: each node moves part of the way to the mean of its neighbours. */
    private double[] relax(Links links, double[] places) {
        for (int node = 0; node < places.length; node++) {
            Work.checkNowAndThen(node, workers);
            double pull = 0;
            double strength = 0;
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                pull += links.weight(slot) * (places[links.neighbour(slot)] - places[node]);
                strength += links.weight(slot);
            }
            places[node] += smoothing * pull / strength;
        }
        return places;
    }
}
