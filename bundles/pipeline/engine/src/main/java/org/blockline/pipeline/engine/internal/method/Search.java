package org.blockline.pipeline.engine.internal.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.blockline.support.score.DescriptionLength;
import org.blockline.support.score.GroupTotals;

/**
 * Runs filters, block finder and extractor for the choices that {@code auto} leaves open. On a small graph it tries
 * them all. On a large one it judges a sample by their blocks alone, closes in on the best, and extracts from few.
 */
final class Search {
    private static final int SAMPLES = 4;
    private static final int LONGEST_STRIDE = 16;
    /** About how many more choices it takes to close in on the best sample. */
    private static final int CLOSING_IN = 6;
    /** Up to this many slots every choice is tried, however many there are. */
    private static final int ALWAYS_ALL = 1 << 16;

    private final Method method;
    private final Graph ordered;
    private final Context context;
    private final Grid grid;
    private final DescriptionLength description;
    private final Map<Integer, Trial> trials = new ConcurrentSkipListMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final DoubleConsumer progress;
    private int planned;

    Search(Method method, Graph ordered, Context context, DoubleConsumer progress) {
        this.method = method;
        this.ordered = ordered;
        this.context = context;
        this.progress = progress;
        this.grid = new Grid(method, ordered);
        this.description = new DescriptionLength(ordered);
    }

    void run() {
        long work = switch (context.effort()) {
            case FAST -> 1 << 20;
            case NORMAL -> 1 << 23;
            case BEST -> 1 << 27;
        };
        long affordable = work / (ordered.slotCount() + 1L);
        if (affordable >= grid.size() || ordered.slotCount() <= ALWAYS_ALL) {
            planned = grid.size();
            evaluate(IntStream.range(0, grid.size()), true);
            return;
        }
        int extractions = (int) Math.max(1, affordable / 3);
        int samples = Math.max(SAMPLES, Math.max(extractions, grid.size() / LONGEST_STRIDE));
        planned = samples + CLOSING_IN + extractions;
        screen(samples);
        evaluate(
                trials().stream()
                        .sorted(Trial.SHORTEST_FIRST)
                        .limit(extractions)
                        .mapToInt(Trial::index),
                true);
    }

    private void screen(int samples) {
        int stride = (grid.size() + samples - 1) / samples;
        evaluate(IntStream.iterate(stride / 2, index -> index < grid.size(), index -> index + stride), false);
        for (int step = stride; step > 2; ) {
            step = (step + 1) / 2;
            int best = Collections.min(trials(), Trial.SHORTEST_FIRST).index();
            evaluate(
                    IntStream.of(best - step, best + step)
                            .filter(index -> index >= 0 && index < grid.size() && !trials.containsKey(index)),
                    false);
        }
    }

    /** Extracts from a choice that was only screened. */
    Trial extracted(Trial trial) {
        if (!trial.extracted()) {
            evaluate(IntStream.of(trial.index()), true);
        }
        return Objects.requireNonNull(trials.get(trial.index()));
    }

    private void evaluate(IntStream indices, boolean extract) {
        List<List<Integer>> byModel = List.copyOf(indices.boxed()
                .collect(Collectors.groupingBy(grid::model, TreeMap::new, Collectors.toList()))
                .values());
        context.workers().forEach(byModel.size(), group -> {
            List<Integer> choices = byModel.get(group);
            BlockModel model = model(choices.get(0));
            context.workers().forEach(choices.size(), i -> {
                trials.put(choices.get(i), trial(choices.get(i), model, extract));
                progress.accept(Math.min(1, (double) done.incrementAndGet() / planned));
            });
        });
    }

    BlockModel model(int index) {
        BlockModel model = BlockModel.of(ordered);
        for (BlockFilter filter : method.filters()) {
            model = filter.apply(model, context(index));
        }
        return model;
    }

    private Trial trial(int index, BlockModel model, boolean extract) {
        Context chosen = context(index);
        Trial screened = trials.get(index);
        Blocks blocks = screened == null ? method.finder().find(model, chosen) : screened.blocks();
        Communities communities = extract
                ? Overlaps.splitIntoPieces(
                        ordered, method.extractor().extract(ordered, blocks, chosen), context.workers())
                : Communities.of(widened(blocks));
        GroupTotals totals = new GroupTotals(ordered, communities.partition(), context.workers());
        return new Trial(
                index, blocks, communities, extract, description.of(totals, context.workers()), totals.modularity());
    }

    private static Partition widened(Blocks blocks) {
        int[] labels = blocks.toLabels();
        for (int position = 0; position < labels.length; position++) {
            labels[position] = Math.max(labels[position], position == 0 ? 0 : labels[position - 1]);
        }
        return Partition.fromLabels(labels);
    }

    /** All trials so far, along the grid. */
    List<Trial> trials() {
        return List.copyOf(trials.values());
    }

    Context context(int index) {
        return grid.context(context, index);
    }

    Map<String, Object> values(int index) {
        return grid.values(index);
    }

    Graph graph() {
        return ordered;
    }

    /** The description length of any partition of the positions. */
    double length(Partition partition) {
        return description.of(partition, context.workers());
    }
}
