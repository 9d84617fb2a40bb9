package org.blockline.optimizer.multilevel.internal.cycles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import org.blockline.model.Workers;
import org.blockline.support.order.Fiedler;
import org.blockline.support.order.Links;
import org.blockline.support.order.Orders;
import org.blockline.support.order.Piece;
import org.blockline.support.order.Pyramid;
import org.blockline.support.order.Scored;
import org.blockline.support.order.Search;
import org.jspecify.annotations.Nullable;

/**
 * Spends a piece's budget. The start, the spectral order and fresh cycles make a field of orders. Round after round the
 * better ones guide further cycles and the field narrows. The winner is annealed under the objective itself.
 */
final class Tournament {
    /** The passes over the graph that a cycle is planned for. Work beyond that buys more cycles, not longer ones. */
    private static final int PASSES_PER_CYCLE = 150;
    /** Beyond this many orders, work goes to more rounds, since only one order can win. */
    private static final int MOST_WIDTH = 16;

    /** Cycles shorten the links, which is only a first step towards any other objective. */
    private static final double LINEAR_CYCLE_SHARE = 0.65;

    /** So under another objective the annealing, which alone can see it, gets most of the work. */
    private static final double OTHER_CYCLE_SHARE = 0.3;

    /** One annealing keeps the winner's outline and one nearly melts it. */
    private static final double[] FINAL_HEATS = {0.06, 0.3};

    /** Both end here, where hardly any move uphill is kept. */
    private static final double COLD = 0.004;

    private final Piece piece;
    private final Workers workers;
    private final SplittableRandom random;
    private final double cycleShare;

    /** The cycles in each round. */
    private final int width;

    private final int rounds;
    private final long cycleWork;

    Tournament(Piece piece) {
        this.piece = piece;
        this.workers = piece.context().workers();
        this.random = new SplittableRandom(piece.context().seed());
        this.cycleShare =
                piece.size() <= Pyramid.COARSEST ? 0 : piece.linear() ? LINEAR_CYCLE_SHARE : OTHER_CYCLE_SHARE;
        double work = cycleShare * piece.budget();
        double cycles = work / ((double) PASSES_PER_CYCLE * piece.links().passWork());
        // Width and rounds both grow as the root of the cycles. An even width keeps pairs of threads busy.
        this.width = (int) Math.max(2, Math.min(MOST_WIDTH, 2 * Math.round(Math.sqrt(cycles) / 3)));
        // With little work, two rounds of short cycles do better than one of full ones.
        this.rounds = (int) Math.max(cycles < 1 ? 1 : 2, cycles / width);
        this.cycleWork = (long) (work / (rounds * width));
    }

    Scored run() {
        Scored start = piece.start();
        piece.report(0, start);
        Scored winner = cycleShare == 0 ? start : winner(start);
        piece.report(cycleShare, winner);
        long work = (long) ((1 - cycleShare) * piece.budget() / FINAL_HEATS.length);
        Piece.Task annealing = (task, own, progress) -> piece.search(winner.order(), work, own)
                .anneal(FINAL_HEATS[task], COLD, work, progress)
                .result();
        return Scored.best(piece.inParallel(FINAL_HEATS.length, random, cycleShare, 1, annealing), winner);
    }

    private Scored winner(Scored start) {
        List<Scored> field = new ArrayList<>(round(0, (task, own, progress) -> switch (task) {
            case 0 -> cycle(start.order(), own, progress);
            case 1 -> spectral(own);
            default -> cycle(null, own, progress);
        }));
        field.add(start);
        for (int round = 1; round < rounds; round++) {
            field.sort(Comparator.comparingDouble(Scored::cost));
            piece.report(cycleShare * round / rounds, field.get(0));
            // The field narrows geometrically, to one order in the last round.
            int kept = (int) Math.round(StrictMath.pow(width, (rounds - 1.0 - round) / (rounds - 1)));
            field.subList(kept, field.size()).clear();
            List<Scored> children = round(
                    round, (task, own, progress) -> cycle(field.get(task % kept).order(), own, progress));
            for (int child = 0; child < width; child++) {
                field.set(child % kept, field.get(child % kept).orBetter(children.get(child)));
            }
        }
        return Scored.best(field, start);
    }

    private List<Scored> round(int round, Piece.Task task) {
        return piece.inParallel(width, random, cycleShare * round / rounds, cycleShare * (round + 1) / rounds, task);
    }

    private Scored cycle(int @Nullable [] guide, SplittableRandom own, DoubleConsumer progress) {
        return piece.score(new Cycle(own, workers).run(piece.links(), guide, cycleWork, progress));
    }

    private Scored spectral(SplittableRandom own) {
        Links links = piece.links();
        int[] sorted = Orders.byKey(Fiedler.vector(links.sizedByStrength(), cycleWork / 2, own, workers), workers);
        return piece.score(Search.linear(links, sorted, cycleWork / 2, own, workers)
                .descend(cycleWork / 2)
                .result()
                .order());
    }
}
