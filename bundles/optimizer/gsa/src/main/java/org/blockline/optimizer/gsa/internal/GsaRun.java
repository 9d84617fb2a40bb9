package org.blockline.optimizer.gsa.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.cluster.Shuffle;
import org.blockline.stage.Context;
import org.blockline.support.order.Orders;
import org.blockline.support.order.Piece;
import org.blockline.support.order.Scored;

/** Steps 1 to 5 of the gravitational search on one piece, with the polish if that is on. */
final class GsaRun {
    /** A polish costs many iterations, and gravitation needs a few between two to mix the agents. */
    static final int ITERATIONS_PER_POLISH = 10;

    /** Below this much work a task is not worth handing to another thread. */
    private static final long WORK_PER_TASK = 1 << 15;

    private final Piece piece;
    private final Context context;
    private final SplittableRandom random;
    private final double[][] keys;
    private final Scored[] agents;
    private final long polishWork;

    /** With {@code resumed}, the piece's start is one of the agents. */
    GsaRun(Piece piece, boolean resumed) {
        this.piece = piece;
        this.context = piece.context();
        this.random = new SplittableRandom(context.seed());
        this.keys = new double[context.get(GsaSettings.AGENTS)][piece.size()];
        this.agents = new Scored[keys.length];
        long polishes = (long) keys.length * Math.max(1, GsaSettings.iterations(context) / ITERATIONS_PER_POLISH);
        this.polishWork = Math.max(leastPolishWork(piece.size(), piece.links().slotCount()), piece.budget() / polishes);
        for (int agent = 0; agent < keys.length; agent++) {
            context.checkCancelled();
            agents[agent] = resumed && agent == 0 ? piece.start() : piece.score(Shuffle.of(piece.size(), random));
            RandomKeys.rank(keys[agent], agents[agent].order());
        }
    }

    /** The least work of polishing one agent once: enough for each node to slide a long way. */
    static long leastPolishWork(int nodes, long slots) {
        return (long) nodes * (32 + Math.min(nodes, 256)) + 4 * slots;
    }

    Scored run() {
        int iterations = GsaSettings.iterations(context);
        boolean polish = context.get(GsaSettings.POLISH);
        Swarm swarm = new Swarm(keys, context.workers());
        Scored best = fittest();
        for (int t = 1; t <= iterations; t++) {
            swarm.move(
                    Arrays.stream(agents).mapToDouble(Scored::cost).toArray(),
                    Swarm.gravity(
                            context.get(GsaSettings.GRAVITY), context.get(GsaSettings.ALPHA), (double) t / iterations),
                    context.get(GsaSettings.POWER),
                    context.get(GsaSettings.EPSILON),
                    random::nextDouble);
            score(polish && t % ITERATIONS_PER_POLISH == 0);
            best = best.orBetter(fittest());
            piece.report((double) t / iterations, best);
        }
        return polish ? best.orBetter(polished(best.orBetter(piece.start()).order(), piece.budget(), random)) : best;
    }

    private Scored fittest() {
        return Arrays.stream(agents).reduce(Scored::orBetter).orElseThrow();
    }

    private void score(boolean polish) {
        long work = polish ? polishWork : piece.links().passWork();
        long seed = random.nextLong();
        context.workers().forRanges(agents.length, (int) (1 + WORK_PER_TASK / work), (from, to) -> {
            for (int agent = from; agent < to; agent++) {
                int[] before = agents[agent].order();
                int[] order = Orders.byKey(keys[agent], before, context.workers());
                if (polish) {
                    agents[agent] = polished(order, work, new SplittableRandom(seed + agent));
                } else if (!Arrays.equals(order, before)) {
                    agents[agent] = piece.score(order);
                }
                if (context.get(GsaSettings.RANKS)) {
                    RandomKeys.rank(keys[agent], agents[agent].order());
                } else if (polish) {
                    RandomKeys.deal(keys[agent], agents[agent].order());
                }
            }
        });
    }

    private Scored polished(int[] order, long work, SplittableRandom own) {
        return piece.search(order, work, own).descend(work).result();
    }
}
