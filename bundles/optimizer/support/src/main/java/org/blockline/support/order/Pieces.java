package org.blockline.support.order;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockline.cluster.ComponentRuns;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;

/**
 * Orders a graph piece by piece. No gap shrinks when components mingle, so under a {@link GapObjective} each is a piece
 * and takes one run of the result. Any other objective can judge only the whole graph, which is then the one piece.
 */
public final class Pieces {
    /** A piece with less than this share of the nodes runs beside others and reports nothing. */
    private static final double SMALL_SHARE = 1.0 / 32;

    /** Progress is reported between the batches of small pieces, and this many move a bar smoothly. */
    private static final int SMALL_BATCHES = 32;
    /** Enough to keep the threads busy while the largest piece of a batch finishes. */
    private static final int TASKS_PER_BATCH = 128;

    private final Graph graph;
    private final GapObjective objective;
    private final Context context;
    private final ComponentRuns components;

    /** The graph numbered along the components' ordering, so that each is a run of its nodes. */
    private final Graph inRuns;

    private final double[] costOfGap;
    private final int[] result;
    private double reported = Double.POSITIVE_INFINITY;

    private Pieces(Graph graph, GapObjective objective, ComponentRuns components, Context context) {
        this.graph = graph;
        this.objective = objective;
        this.context = context;
        this.components = components;
        this.costOfGap = GapCost.table(objective, components.size(0), context);
        this.result = components.ordering().toArray();
        this.inRuns = graph.renumbered(result, context.workers());
    }

    /** The ordering in which every piece has the order that the solver gives it. */
    public static Ordering order(
            Graph graph, Objective objective, Ordering start, Context context, Function<Piece, Scored> solver) {
        if (graph.nodeCount() < 2) {
            return start;
        }
        ComponentRuns components = new ComponentRuns(graph, start, context.workers());
        return objective instanceof GapObjective gaps
                ? new Pieces(graph, gaps, components, context).solve(solver)
                : solveWhole(graph, objective, components.ordering(), context, solver);
    }

    /**
     * The first part of a search, before the objective is asked: the pieces are the components and the cost is the length
     * of the links. It reports its progress but no values.
     */
    public static Ordering start(Graph graph, Ordering start, Context context, Function<Piece, Scored> solver) {
        Listener progressOnly = new Listener() {
            @Override
            public void progress(double share) {
                context.progress(share);
            }
        };
        return order(graph, new LinkLength(), start, context.withListener(progressOnly), solver);
    }

    /** The work that one value of an objective without gap costs is taken to be. */
    public static long workOfValue(Graph graph) {
        return ValueCost.workOfValue(graph);
    }

    private static Ordering solveWhole(
            Graph graph, Objective objective, Ordering start, Context context, Function<Piece, Scored> solver) {
        ValueCost cost = new ValueCost(graph, objective, start, context);
        Links links = Links.of(graph.renumbered(start.toArray(), context.workers()));
        Scored best = solver.apply(new Piece(links, cost, false, 1, context));
        Ordering found = cost.ordering(best.order());
        Ordering gathered = new ComponentRuns(graph, found, context.workers()).ordering();
        return objective.value(graph, gathered, context) <= best.cost() ? gathered : found;
    }

    private Ordering solve(Function<Piece, Scored> solver) {
        // Either order of a pair is as good as the other.
        int count = (int) IntStream.range(0, components.count())
                .takeWhile(component -> components.size(component) > 2)
                .count();
        int large = (int) IntStream.range(0, count)
                .takeWhile(component -> components.size(component) >= SMALL_SHARE * components.start(count))
                .count();
        double total = Math.max(1, components.start(count));
        int batches = Math.min(SMALL_BATCHES, (count - large + TASKS_PER_BATCH - 1) / TASKS_PER_BATCH);
        Context quiet = context.withListener(Listener.DEAF).withWorkers(alone(context.workers()));
        double smallShare = (components.start(count) - components.start(large)) / total;
        for (int batch = 0; batch < batches; batch++) {
            int first = large + (int) ((long) (count - large) * batch / batches);
            int end = large + (int) ((long) (count - large) * (batch + 1) / batches);
            solveSmall(first, end, total, quiet, solver);
            context.progress(smallShare * (batch + 1) / batches);
        }
        double sum = sumOfCosts();
        for (int component = 0; component < large; component++) {
            double share = components.size(component) / total;
            Reporter reporter = new Reporter(smallShare + components.start(component) / total, share);
            Piece piece = piece(component, share, context.withListener(reporter));
            reporter.otherCosts = sum - piece.start().cost();
            Scored best = solver.apply(piece);
            piece.report(1, best);
            store(component, best);
            sum = reporter.otherCosts + best.cost();
        }
        return Ordering.of(result);
    }

    private void solveSmall(int first, int end, double total, Context quiet, Function<Piece, Scored> solver) {
        context.workers().forRanges(end - first, 1 + (end - first) / TASKS_PER_BATCH, (from, to) -> {
            for (int component = first + from; component < first + to; component++) {
                store(component, solver.apply(piece(component, components.size(component) / total, quiet)));
            }
        });
    }

    private static Workers alone(Workers workers) {
        return Workers.of(1, () -> {
            workers.checkCancelled();
            return false;
        });
    }

    private Piece piece(int component, double share, Context own) {
        int[] nodes = IntStream.range(components.start(component), components.start(component + 1))
                .toArray();
        Links links = Links.of(inRuns.induced(nodes));
        long seed = new SplittableRandom(context.seed()).nextLong() + component;
        return new Piece(
                links, new GapCost(links, costOfGap, own.workers()), objective.linear(), share, own.withSeed(seed));
    }

    private void store(int component, Scored best) {
        int from = components.start(component);
        for (int i = 0; i < best.order().length; i++) {
            result[from + i] = components.ordering().nodeAt(from + best.order()[i]);
        }
    }

    private double sumOfCosts() {
        int[] positionOf = Orders.inverse(result);
        double sum = 0;
        for (int node = 0; node < result.length; node++) {
            Work.checkNowAndThen(node, context.workers());
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                sum += graph.weight(slot) * costOfGap[Math.abs(positionOf[node] - positionOf[graph.neighbour(slot)])];
            }
        }
        return sum;
    }

    /** Turns what one piece reports into the progress and the value of the whole graph. */
    private final class Reporter implements Listener {
        private final double done;
        private final double part;
        private double otherCosts;

        Reporter(double done, double part) {
            this.done = done;
            this.part = part;
        }

        @Override
        public void progress(double share) {
            context.progress(Math.min(1, done + part * share));
        }

        @Override
        public void reached(double cost) {
            if (otherCosts + cost < reported) {
                reported = otherCosts + cost;
                context.reached(objective.valueOfSum(graph, reported));
            }
        }
    }
}
