package org.blockline.optimizer.gsa.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.order.Pieces;
import org.blockline.support.order.Work;
import org.osgi.service.component.annotations.Component;

/**
 * The gravitational search algorithm with random keys, as in H. Wang and T. Wang (arXiv:1803.06591, sections 2.2 and
 * 3.1). An iteration takes time in proportion to {@code agents * (agents * nodes + links)}.
 */
@Component(service = Optimizer.class)
public final class GsaOptimizer implements Optimizer {
    /** The work of sorting, for each key. */
    private static final int SORT_WORK = 40;

    @Override
    public String id() {
        return "gsa";
    }

    @Override
    public String description() {
        return "The paper's gravitational search with random keys, for small networks";
    }

    @Override
    public List<Setting<?>> settings() {
        return GsaSettings.ALL;
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        Ordering fileOrder = Ordering.identity(graph.nodeCount());
        return Pieces.order(graph, objective, fileOrder, context, piece -> new GsaRun(piece, false).run());
    }

    @Override
    public Ordering resume(Graph graph, Objective objective, Ordering start, Context context) {
        return Pieces.order(graph, objective, start, context, piece -> new GsaRun(piece, true).run());
    }

    @Override
    public Optional<String> objection(Graph graph, Objective objective, Context context) {
        double agents = context.get(GsaSettings.AGENTS);
        int nodes = objective instanceof GapObjective
                ? (int) IntStream.range(0, graph.nodeCount())
                        .filter(node -> graph.degree(node) > 0)
                        .count()
                : graph.nodeCount();
        double perAgent = (agents + SORT_WORK) * nodes + graph.slotCount();
        if (context.get(GsaSettings.POLISH)) {
            perAgent += (double) GsaRun.leastPolishWork(nodes, graph.slotCount()) / GsaRun.ITERATIONS_PER_POLISH;
        }
        return Work.excessive(GsaSettings.iterations(context) * agents * perAgent)
                .map(time -> "gsa would take " + time + " on these " + graph.nodeCount()
                        + " nodes. Use --optimizer multilevel, or lower gsa.iterations or gsa.agents.");
    }
}
