package org.blockline.pipeline.engine.internal.method;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.result.Arrangement;
import org.blockline.result.Certainty;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.stage.Context;
import org.blockline.support.airtight.Airtightness;
import org.blockline.support.cluster.Partitions;

/** Takes a network through the stages: order, filter, find blocks, extract, and choose. */
public final class Detector {
    private final Method method;
    private final Request request;
    private final Function<Context, Recipe> recipe;
    private final Workers workers;

    /** {@code recipe} describes the run, given a context that holds the values chosen for {@code auto}. */
    public Detector(Method method, Request request, Function<Context, Recipe> recipe) {
        this.method = method;
        this.request = request;
        this.recipe = recipe;
        this.workers = method.context().workers();
    }

    public Arrangement order(Inspection input) {
        Log log = new Log(request.monitor(), input.warnings());
        Ordering ordering = optimized(
                input.graph(),
                log,
                (linked, context) -> method.optimizer().optimize(linked, method.objective(), context));
        return arrangement(input, ordering, method.context(), log);
    }

    /** {@code start} is an ordering of all the nodes that suited a similar network. */
    public Detection detect(Inspection input, Optional<Groups> truth, Optional<Ordering> start) {
        request.communities().ifPresent(wanted -> ExactCount.check(wanted, input));
        Graph graph = input.graph();
        Log log = new Log(request.monitor(), input.warnings());
        Ordering own = optimized(
                graph,
                log,
                (linked, context) -> start.isPresent()
                        ? method.optimizer()
                                .resume(linked, method.objective(), ofLinkedNodes(graph, start.get()), context)
                        : method.optimizer().optimizeForBlocks(linked, method.objective(), context));
        request.monitor().progress("finding blocks", 0);
        Graph ordered = graph.renumbered(Arrays.copyOf(own.toArray(), graph.nodeCount() - input.isolated()), workers);
        Context context = method.context().withListener(log.trials());
        Search search =
                new Search(method, ordered, context, share -> request.monitor().progress("finding blocks", share));
        search.run();

        request.monitor().progress("judging", 0);
        Verdict verdict = verdict(search, input, log);
        Partition found = verdict.communities().partition();
        // Merging communities keeps one thread busy at most, so the blocks' figures are worked out beside it.
        Both<List<Partition>, Explanation> seen = Both.of(
                workers,
                () -> verdict.evidence() == Evidence.NONE ? List.of(found) : Levels.around(found, search, context),
                () -> explanation(own, search, verdict.trial()));
        List<Partition> levels = seen.first();
        Communities answer = answer(verdict.communities(), levels, ordered);
        request.monitor().progress("judging", 0.5);
        Layout layout = method.regroup() ? Layout.regrouped(own, levels) : Layout.unchanged(own, ordered.nodeCount());
        Communities communities = layout.ofNodes(answer);
        Both<Arrangement, Certainty> judged = Both.of(
                workers,
                () -> arrangement(
                        input, layout.ordering(), search.context(verdict.trial().index()), log),
                () -> new NodeCertainty(ordered, own, verdict.trial().blocks(), answer.partition(), workers));
        return new Detection(
                judged.first(),
                communities,
                judged.second(),
                verdict.evidence(),
                Scoring.quality(graph, communities.partition(), truth, workers),
                levels.stream().map(layout::ofNodes).toList(),
                seen.second());
    }

    /** The optimizer sees only the nodes that have links. The others come last. */
    private Ordering optimized(Graph graph, Log log, BiFunction<Graph, Context, Ordering> optimizer) {
        int[] linked = linkedNodes(graph);
        if (linked.length == 0) {
            return Ordering.identity(graph.nodeCount());
        }
        Graph core = linked.length == graph.nodeCount() ? graph : graph.renumbered(linked, workers);
        Context context = method.context().withListener(log.ordering());
        method.optimizer().objection(core, method.objective(), context).ifPresent(reason -> {
            throw new InputException(reason);
        });
        context.progress(0);
        Ordering ofCore = optimizer.apply(core, context);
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

    private Verdict verdict(Search search, Inspection input, Log log) {
        Partition whole = Partitions.whole(search.graph().nodeCount());
        Verdict free =
                Verdict.of(search, input.components() == 1 ? whole : Partitions.pieces(search.graph(), whole, workers));
        if (request.communities().isEmpty()) {
            return free;
        }
        int wanted = request.communities().getAsInt();
        int count = free.communities().partition().count();
        if (count != wanted) {
            log.warn("The number of communities was set to " + wanted + ". Left to choose, Blockline finds " + count
                    + ", and the evidence is that of the network, not of this number.");
        }
        return new ExactCount(search, wanted, method.context()).instead(free);
    }

    private Communities answer(Communities found, List<Partition> levels, Graph ordered) {
        Communities answer = found;
        if (request.level().isPresent()) {
            int level = request.level().getAsInt();
            if (level < 1 || level > levels.size()) {
                throw new InputException("There is no level " + level
                        + ". The levels of this network, with their communities, are "
                        + IntStream.range(0, levels.size())
                                .mapToObj(i -> (i + 1) + " (" + levels.get(i).count() + ")")
                                .collect(Collectors.joining(", "))
                        + ".");
            }
            answer = levels.get(level - 1).equals(found.partition()) ? found : Communities.of(levels.get(level - 1));
        }
        return request.overlap() ? Overlaps.found(ordered, answer, workers) : answer;
    }

    private Arrangement arrangement(Inspection input, Ordering ordering, Context chosen, Log log) {
        Graph graph = input.graph();
        List<Ordering> both = List.of(Ordering.identity(graph.nodeCount()), ordering);
        double[] values = new double[both.size()];
        workers.forEach(values.length, i -> values[i] = method.objective().value(graph, both.get(i), method.context()));
        return new Arrangement(
                input,
                recipe.apply(chosen),
                ordering,
                method.objective().id(),
                values[0],
                values[1],
                log.trace(),
                log.warnings());
    }

    private static Explanation explanation(Ordering own, Search search, Trial chosen) {
        BlockModel model = search.model(chosen.index());
        Blocks blocks = chosen.blocks();
        List<Explanation.BlockAirtightness> airtightness = IntStream.range(0, blocks.count())
                .mapToObj(block -> new Explanation.BlockAirtightness(
                        Airtightness.least(model, blocks.start(block), blocks.end(block)),
                        Airtightness.sum(model, blocks.start(block), blocks.end(block))))
                .toList();
        List<Explanation.Trial> trials = search.trials().stream()
                .sorted(Comparator.comparingInt(Trial::count))
                .map(trial -> new Explanation.Trial(search.values(trial.index()), trial.count(), trial.length()))
                .toList();
        return new Explanation(own, model, blocks, airtightness, trials);
    }
}
