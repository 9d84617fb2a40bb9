package org.blockline.optimizer.spectral.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.order.Fiedler;
import org.blockline.support.order.Links;
import org.blockline.support.order.Orders;
import org.blockline.support.order.Piece;
import org.blockline.support.order.Pieces;
import org.blockline.support.order.Progress;
import org.blockline.support.order.Scored;
import org.osgi.service.component.annotations.Component;

/** Sorts each component by its Fiedler vector, which minimises a relaxed form of the sum of squared gaps. */
@Component(service = Optimizer.class)
public final class SpectralOptimizer implements Optimizer {
    static final Setting<Boolean> NORMALIZED = Setting.flag(
            "normalized", true, "Weigh nodes by their strength, which keeps fringes from taking over the vector");
    static final Setting<Boolean> POLISH = Setting.flag(
            "polish",
            true,
            "Then improve the objective by moving nodes and runs of nodes; false ignores the objective");

    /** The polish only descends, which takes less than the budget that the sorting gets. */
    private static final double POLISH_BUDGET = 0.5;

    private static final double SORTING_SHARE = 1 / (1 + POLISH_BUDGET);

    @Override
    public String id() {
        return "spectral";
    }

    @Override
    public String description() {
        return "Sorts the nodes by the Fiedler vector: quick, and good for meshes and for two communities";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(NORMALIZED, POLISH);
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        Ordering fileOrder = Ordering.identity(graph.nodeCount());
        Ordering sorted =
                Pieces.start(graph, fileOrder, Progress.between(0, SORTING_SHARE, context), SpectralOptimizer::sorted);
        Function<Piece, Scored> finish = context.get(POLISH) ? SpectralOptimizer::polished : Piece::start;
        return Pieces.order(graph, objective, sorted, Progress.between(SORTING_SHARE, 1, context), finish);
    }

    private static Scored sorted(Piece piece) {
        Context context = piece.context();
        Links links = context.get(NORMALIZED) ? piece.links().sizedByStrength() : piece.links();
        double[] vector =
                Fiedler.vector(links, piece.budget(), new SplittableRandom(context.seed()), context.workers());
        return piece.score(Orders.byKey(vector, context.workers()));
    }

    private static Scored polished(Piece piece) {
        Scored start = piece.start();
        piece.report(0, start);
        long work = (long) (POLISH_BUDGET * piece.budget());
        return piece.search(
                        start.order(),
                        work,
                        new SplittableRandom(piece.context().seed()))
                .descend(work)
                .result();
    }
}
