package org.blockline.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Hierarchy;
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

    /**
     * The optimizer's ordering, in which the nodes without links come last.
     *
     * @param hierarchies none, or that of each piece that can split, the largest first
     */
    record Order(Ordering ordering, List<Hierarchy> hierarchies) {
        Optional<Hierarchy> hierarchy(int piece) {
            return piece < hierarchies.size() ? Optional.of(hierarchies.get(piece)) : Optional.empty();
        }
    }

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

    /** For a further run, whose progress is not that of the job. */
    Orderer silentWithSeed(long seed) {
        return new Orderer(objective, optimizer, context.withSeed(seed), Monitor.SILENT, recipe);
    }

    Monitor monitor() {
        return monitor;
    }

    /** {@code start} is an ordering of all the nodes that suited a similar network. */
    Order forBlocks(Graph graph, Criterion criterion, Optional<Ordering> start, Log log) {
        Ordering ordering = optimized(
                graph,
                log,
                (linked, logged) -> optimizer.optimizeForBlocks(
                        linked, objective, criterion, restricted(start, linkedNodes(graph)), logged));
        return new Order(ordering, List.of());
    }

    /** Asks for a hierarchy of each piece that can split, and is {@link #forBlocks} if the optimizer has none. */
    Order withHierarchies(Graph graph, Pieces inFile, Criterion criterion, Optional<Ordering> start, Log log) {
        int large = (int)
                IntStream.range(0, inFile.count()).filter(inFile::canSplit).count();
        BiFunction<int[], Context, Optional<Hierarchy>> ask = (nodes, heard) -> {
            Graph piece = nodes.length == graph.nodeCount() ? graph : graph.induced(nodes);
            return optimizer.objection(piece, objective, heard).isPresent()
                    ? Optional.empty()
                    : optimizer.hierarchy(piece, objective, criterion, restricted(start, nodes), heard);
        };
        monitor.progress("ordering", 0);
        Context quiet = context.withListener(log.trials());
        List<Optional<Hierarchy>> found = new ArrayList<>(Collections.nCopies(Math.max(1, large), Optional.empty()));
        if (large > 0) {
            found.set(0, ask.apply(inFile.nodes(0, 1), context.withListener(log.ordering())));
        }
        if (found.get(0).isPresent()) {
            context.workers().forEach(large - 1, i -> found.set(i + 1, ask.apply(inFile.nodes(i + 1, i + 2), quiet)));
        }
        if (found.contains(Optional.<Hierarchy>empty())) {
            return forBlocks(graph, criterion, start, log);
        }
        List<Hierarchy> hierarchies = found.stream().flatMap(Optional::stream).toList();
        int[] nodes = inFile.ordering().toArray();
        int next = 0;
        for (int piece = 0; piece < large; piece++) {
            next = place(inFile.nodes(piece, piece + 1), hierarchies.get(piece).ordering(), nodes, next);
        }
        int[] small = inFile.nodes(large, inFile.count());
        if (small.length > 0) {
            Arrays.sort(small);
            place(small, optimizer.optimizeForBlocks(graph.induced(small), objective, quiet), nodes, next);
        }
        return new Order(Ordering.of(nodes), hierarchies);
    }

    /** Writes some nodes in the given order from a position on, and returns the position after them. */
    private static int place(int[] nodes, Ordering order, int[] into, int from) {
        for (int position = 0; position < nodes.length; position++) {
            into[from + position] = nodes[order.nodeAt(position)];
        }
        return from + nodes.length;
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
        int[] nodes = new int[linked.length];
        place(linked, call.apply(core, logged), nodes, 0);
        return unlinkedLast(graph, nodes);
    }

    /** Those of these nodes that have links, and then all that have none. */
    static Ordering unlinkedLast(Graph graph, int[] nodes) {
        return Ordering.of(IntStream.concat(
                        Arrays.stream(nodes).filter(node -> graph.degree(node) > 0),
                        IntStream.range(0, graph.nodeCount()).filter(node -> graph.degree(node) == 0))
                .toArray());
    }

    private static int[] linkedNodes(Graph graph) {
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
    }

    /** An ordering of all the nodes, as one of some nodes that are numbered anew. */
    private static Optional<Ordering> restricted(Optional<Ordering> ofAll, int[] nodes) {
        return ofAll.map(all -> Ordering.of(IntStream.range(0, nodes.length)
                .mapToLong(i -> (long) all.positionOf(nodes[i]) << Integer.SIZE | i)
                .sorted()
                .mapToInt(entry -> (int) entry)
                .toArray()));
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
