package org.blockline.pipeline.engine.internal.method;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Explanation;
import org.blockline.stage.Context;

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

    private final BlockStages stages;
    private final Graph ordered;
    private final Context context;
    private final Grid grid;
    private final Map<Integer, Trial> trials = new ConcurrentSkipListMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final DoubleConsumer progress;
    private int planned;

    Search(BlockStages stages, Graph ordered, Context context, DoubleConsumer progress) {
        this.stages = stages;
        this.ordered = ordered;
        this.context = context;
        this.progress = progress;
        this.grid = new Grid(stages, ordered);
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
        evaluate(trials().stream().sorted().limit(extractions).mapToInt(Trial::index), true);
    }

    private void screen(int samples) {
        int stride = (grid.size() + samples - 1) / samples;
        evaluate(IntStream.iterate(stride / 2, index -> index < grid.size(), index -> index + stride), false);
        for (int step = stride; step > 2; ) {
            step = (step + 1) / 2;
            int best = Collections.min(trials()).index();
            evaluate(
                    IntStream.of(best - step, best + step)
                            .filter(index -> index >= 0 && index < grid.size() && !trials.containsKey(index)),
                    false);
        }
    }

    private void evaluate(IntStream indices, boolean extract) {
        List<List<Integer>> byModel = List.copyOf(indices.boxed()
                .collect(Collectors.groupingBy(grid::model, TreeMap::new, Collectors.toList()))
                .values());
        context.workers().forEach(byModel.size(), group -> {
            List<Integer> choices = byModel.get(group);
            BlockModel model = stages.model(ordered, context(choices.get(0)));
            context.workers().forEach(choices.size(), i -> {
                trials.put(choices.get(i), trial(choices.get(i), model, extract));
                progress.accept(Math.min(1, (double) done.incrementAndGet() / planned));
            });
        });
    }

    private Trial trial(int index, BlockModel model, boolean extract) {
        Context chosen = context(index);
        Trial screened = trials.get(index);
        Blocks blocks = screened == null ? stages.finder().find(model, chosen) : screened.blocks();
        Communities communities =
                extract ? stages.extractor().extract(ordered, blocks, chosen) : Communities.of(widened(blocks));
        Draft draft = Draft.of(Answer.of(ordered, blocks, communities, stages.criterion()));
        if (extract) {
            draft = draft.refinedBy(stages.refiners(Refiner.Phase.TRIAL), chosen)
                    .connected(context.workers());
        }
        return new Trial(
                index,
                draft,
                extract,
                stages.criterion().value(ordered, draft.answer().partition(), chosen));
    }

    private static Partition widened(Blocks blocks) {
        int[] labels = blocks.toLabels();
        for (int position = 0; position < labels.length; position++) {
            labels[position] = Math.max(labels[position], position == 0 ? 0 : labels[position - 1]);
        }
        return Partition.fromLabels(labels);
    }

    private List<Trial> trials() {
        return List.copyOf(trials.values());
    }

    /** The extracted trials, the best first. */
    List<Trial> ranked() {
        return trials().stream().filter(Trial::extracted).sorted().toList();
    }

    /** All trials for the result, by rising number of communities. */
    List<Explanation.Trial> summary() {
        // The result's field is the description length whatever the criterion. Ours has it at hand.
        boolean known = stages.criterion().id().equals("description-length");
        DescriptionLength description = new DescriptionLength(ordered);
        return trials().stream()
                .map(trial -> new Explanation.Trial(
                        grid.values(trial.index()),
                        trial.partition().count(),
                        known ? trial.value() : description.of(trial.partition(), context.workers())))
                .sorted(Comparator.comparingInt(Explanation.Trial::count))
                .toList();
    }

    Context context(int index) {
        return grid.context(context, index);
    }

    Graph graph() {
        return ordered;
    }
}
