package org.blockline.support.order;

import java.util.Optional;
import org.blockline.model.Workers;
import org.blockline.stage.Effort;

/**
 * Budgets of work. The unit is one step of an inner loop, such as passing a node or reading a link, so a budget gives
 * the same result on any machine.
 */
public final class Work {
    /** How many nodes a loop may visit between two checks for cancellation. */
    public static final int NODES_PER_CHECK = 1 << 12;

    /** What any move costs before it passes a node or reads a link: its random numbers and its bookkeeping. */
    static final int PER_MOVE = 16;

    /** A small piece gets this many passes for each of its nodes, since a node may have to travel its whole length. */
    private static final double PASSES_PER_NODE = 60;

    /** The ceiling on that, which keeps a run at normal effort to seconds. */
    private static final double MOST_QUADRATIC = 2e8;

    /** The passes of a large piece: enough for one cycle to smooth each level, in time linear in the links. */
    private static final double LEAST_PASSES = 30;

    /** A tiny piece has too few links to pay for its moves, so it gets this many more passes, up to a fixed work. */
    private static final double TINY_PASSES = 100;

    private static final double MOST_TINY_WORK = 3000;

    /** A rough figure, used only to warn of long runs. */
    private static final double STEPS_PER_MINUTE = 2e10;

    /** A run that takes longer looks like a hang, and another optimizer would have been done long before. */
    private static final double MOST_MINUTES = 30;

    private Work() {}

    /**
     * The budget for a piece. It grows with the square of a small piece's size up to a ceiling that all pieces share,
     * and from there on linearly. A tiny piece among very many still gets enough to be sorted out.
     *
     * @param share the piece's part of the whole graph
     * @param dearness how many times more than usual a move costs
     */
    static long budget(Links links, double share, double dearness, Effort effort) {
        double quadratic =
                Math.min(PASSES_PER_NODE * dearness * links.nodeCount() * links.passWork(), MOST_QUADRATIC * share);
        double linear = LEAST_PASSES * links.passWork() + Math.min(TINY_PASSES * links.passWork(), MOST_TINY_WORK);
        return (long)
                switch (effort) {
                    case FAST -> quadratic / 4 + linear / 2;
                    case NORMAL -> 2 * quadratic + linear;
                    case BEST -> 30 * quadratic + 8 * linear;
                };
    }

    /** Checks for cancellation in a loop over nodes. */
    public static void checkNowAndThen(int node, Workers workers) {
        if (node % NODES_PER_CHECK == 0) {
            workers.checkCancelled();
        }
    }

    /** How long the work would take, in words, if that is too long to start without being asked. */
    public static Optional<String> excessive(double work) {
        double minutes = work / STEPS_PER_MINUTE;
        if (minutes <= MOST_MINUTES) {
            return Optional.empty();
        }
        String time = minutes < 120 ? Math.round(minutes / 10) * 10 + " minutes" : Math.round(minutes / 60) + " hours";
        return Optional.of("roughly " + time + " of processor time");
    }
}
