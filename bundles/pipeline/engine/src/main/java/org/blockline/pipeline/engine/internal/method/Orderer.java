package org.blockline.pipeline.engine.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.pipeline.Monitor;
import org.blockline.result.Arrangement;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;

/** Has the optimizer order a network, and says what the ordering is worth. */
public final class Orderer {
    private final Objective objective;
    private final Optimizer optimizer;
    private final Context context;
    private final Monitor monitor;
    private final Function<Context, Recipe> recipe;

    /** {@code recipe} describes the run, given a context that holds the values chosen for {@code auto}. */
    public Orderer(
            Objective objective,
            Optimizer optimizer,
            Context context,
            Monitor monitor,
            Function<Context, Recipe> recipe) {
        this.objective = objective;
        this.optimizer = optimizer;
        this.context = context;
        this.monitor = monitor;
        this.recipe = recipe;
    }

    public Arrangement order(Inspection input) {
        Log log = new Log(monitor, input.warnings());
        Ordering ordering =
                optimized(input.graph(), log, (linked, logged) -> optimizer.optimize(linked, objective, logged));
        return arrangement(input, ordering, values(input.graph(), ordering), context, log);
    }

    Orderer withSeed(long seed) {
        return new Orderer(objective, optimizer, context.withSeed(seed), monitor, recipe);
    }

    Monitor monitor() {
        return monitor;
    }

    /** {@code start} is an ordering of all the nodes that suited a similar network. */
    Ordering forBlocks(Graph graph, Criterion criterion, Optional<Ordering> start, Log log) {
        return optimized(
                graph,
                log,
                (linked, logged) -> optimizer.optimizeForBlocks(
                        linked, objective, criterion, start.map(ofAll -> ofLinkedNodes(graph, ofAll)), logged));
    }

    /** The optimizer sees only the nodes that have links. The others come last. */
    private Ordering optimized(Graph graph, Log log, BiFunction<Graph, Context, Ordering> call) {
        int[] linked = linkedNodes(graph);
        if (linked.length == 0) {
            return Ordering.identity(graph.nodeCount());
        }
        Graph core = linked.length == graph.nodeCount() ? graph : graph.renumbered(linked, context.workers());
        Context logged = context.withListener(log.ordering());
        optimizer.objection(core, objective, logged).ifPresent(reason -> {
            throw new InputException(reason);
        });
        logged.progress(0);
        Ordering ofCore = call.apply(core, logged);
        return Ordering.of(IntStream.concat(
                        IntStream.range(0, linked.length).map(position -> linked[ofCore.nodeAt(position)]),
                        IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) == 0))
                .toArray());
    }

    private static int[] linkedNodes(Graph graph) {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
    }

    private static Ordering ofLinkedNodes(Graph graph, Ordering ofAll) {
        int[] linked = linkedNodes(graph);
        return Ordering.of(Arrays.stream(ofAll.toArray())
                .map(node -> Arrays.binarySearch(linked, node))
                .filter(node -> node >= 0)
                .toArray());
    }

    /** The objective's values in file order and then in each of these orderings. */
    double[] values(Graph graph, Ordering... orderings) {
        double[] values = new double[orderings.length + 1];
        context.workers()
                .forEach(
                        values.length,
                        i -> values[i] = objective.value(
                                graph, i == 0 ? Ordering.identity(graph.nodeCount()) : orderings[i - 1], context));
        return values;
    }

    /** {@code values} are those in file order and in this ordering. */
    Arrangement arrangement(Inspection input, Ordering ordering, double[] values, Context chosen, Log log) {
        return new Arrangement(
                input,
                recipe.apply(chosen),
                ordering,
                objective.id(),
                values[0],
                values[1],
                log.trace(),
                log.warnings());
    }
}
