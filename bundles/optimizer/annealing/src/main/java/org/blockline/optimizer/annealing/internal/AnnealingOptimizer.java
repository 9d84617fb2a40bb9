package org.blockline.optimizer.annealing.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.order.Piece;
import org.blockline.support.order.Pieces;
import org.blockline.support.order.Scored;
import org.blockline.support.order.Work;
import org.osgi.service.component.annotations.Component;

/** Simulated annealing on the order of the nodes, under any objective. */
@Component(service = Optimizer.class)
public final class AnnealingOptimizer implements Optimizer {
    static final Setting<Double> HEAT = Setting.number(
            "heat", 0.5, 0.01, 10, "The first temperature, as a share of that at which the order would melt");
    static final Setting<Integer> CHAINS =
            Setting.integer("chains", 2, 1, 64, "The independent searches that share the work of each round");

    /** Each round starts from the best order so far and has twice the work of the one before. */
    private static final int ROUNDS = 4;

    /** The last temperature as a share of the first: so cold that hardly any move uphill is kept. */
    private static final double COLD = 0.003;

    /** The share of the heat that a resumed search gets, so that it keeps the outline of its start. */
    private static final double WARM = 0.2;

    /** An objective that gives only values gets at least this many for each node, whatever they cost. */
    private static final int VALUES_PER_NODE = 100;

    @Override
    public String id() {
        return "annealing";
    }

    @Override
    public String description() {
        return "Simulated annealing: thorough on small networks, under any objective";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(HEAT, CHAINS);
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        long leastWork = (long) leastWork(graph, objective);
        return Pieces.order(graph, objective, Ordering.identity(graph.nodeCount()), context, piece -> {
            Scored start = piece.start().orBetter(piece.score(BreadthFirst.order(piece.links(), context.workers())));
            return anneal(piece, start, context.get(HEAT), Math.max(leastWork, piece.budget()));
        });
    }

    @Override
    public Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        long leastWork = (long) leastWork(graph, objective);
        return Pieces.order(
                graph,
                objective,
                start,
                context,
                piece -> anneal(piece, piece.start(), WARM * context.get(HEAT), Math.max(leastWork, piece.budget())));
    }

    @Override
    public Optional<String> objection(Graph graph, Objective objective, Context context) {
        return Work.excessive(leastWork(graph, objective))
                .map(time -> "annealing would take " + time + " on these " + graph.nodeCount() + " nodes, because "
                        + objective.id() + " scores only whole orders. Use --optimizer multilevel, or --objective wq.");
    }

    private static double leastWork(Graph graph, Objective objective) {
        return objective instanceof GapObjective
                ? 0
                : (double) VALUES_PER_NODE * graph.nodeCount() * Pieces.workOfValue(graph);
    }

    private static Scored anneal(Piece piece, Scored start, double heat, long work) {
        int chains = piece.context().get(CHAINS);
        SplittableRandom random = new SplittableRandom(piece.context().seed());
        double parts = (1 << ROUNDS) - 1;
        Scored best = start;
        piece.report(0, best);
        for (int round = 0; round < ROUNDS; round++) {
            double done = ((1 << round) - 1) / parts;
            double share = (1 << round) / parts;
            int[] order = best.order();
            long chainWork = (long) (work * share / chains);
            List<Scored> results = piece.inParallel(
                    chains,
                    random,
                    done,
                    done + share,
                    (chain, own, progress) -> piece.search(order, chainWork, own)
                            .anneal(heat, COLD * heat, chainWork, progress)
                            .result());
            best = Scored.best(results, best);
            piece.report(done + share, best);
        }
        return best;
    }
}
