package org.blockline.method;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.cluster.Budget;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.stage.Context;

/**
 * Runs the stages of a trial for the choices that {@code auto} leaves open, and only for as many as can change the
 * answer. Choices are first judged by their blocks alone, which is cheap. Communities are extracted from the best, and
 * then from its neighbours for as long as that improves on it.
 */
final class GridSearch implements Search {
    /** The first choices that are screened lie evenly over the grid, and are at least so many. */
    private static final int SAMPLES = 4;

    /** On a large grid they lie no further apart than this, so that no good region falls between them. */
    private static final int LONGEST_STRIDE = 16;

    /** Refiners make next-door choices give nearly the same communities, so the search moves by two. */
    private static final int STEP = 2;

    /** A neighbour that gains less than this share of the criterion's value shows that the optimum is flat. */
    private static final double FLAT = 0.002;

    /** A grid of several settings has hundreds of choices and no one slope, so it gets so many times the work. */
    private static final int SEVERAL_AXES = 16;

    /** About how many trials a search takes. */
    private static final int USUAL_TRIALS = 12;

    private final BlockStages stages;
    private final Graph ordered;
    private final Context context;
    private final Grid grid;
    private final Map<Integer, Trial> trials = new ConcurrentSkipListMap<>();
    private final AtomicInteger done = new AtomicInteger();
    private final DoubleConsumer progress;

    GridSearch(BlockStages stages, Graph ordered, Context context, DoubleConsumer progress) {
        this.stages = stages;
        this.ordered = ordered;
        this.context = context;
        this.progress = progress;
        this.grid = new Grid(stages, ordered);
        run();
    }

    /** Finds the best choice. With several open settings, neighbours on the grid are too unlike for closing in. */
    private void run() {
        if (grid.axes() != 1 && affordable() >= grid.size()) {
            widen();
            return;
        }
        screen();
        int start = Collections.min(trials()).index();
        int reach = affordable() < 3 ? 0 : STEP;
        int low = start - reach;
        int high = start + reach;
        extract(IntStream.of(low, start, high));
        double before = Double.POSITIVE_INFINITY;
        for (int left = affordable() - 3; left > 0; left--) {
            Trial best = ranked().get(0);
            if ((best.index() != low && best.index() != high)
                    || before - best.value() < FLAT * Math.abs(best.value())) {
                // Where work is left for another whole search, the two choices stepped over are worth a try.
                extract(left < USUAL_TRIALS ? IntStream.empty() : IntStream.of(best.index() - 1, best.index() + 1));
                return;
            }
            before = best.value();
            low -= best.index() == low ? STEP : 0;
            high += best.index() == high ? STEP : 0;
            extract(IntStream.of(low, high));
        }
    }

    /** Tries choices all over the grid, as many as the effort allows. */
    @Override
    public void widen() {
        int stride = (grid.size() + affordable() - 1) / affordable();
        extract(IntStream.iterate(stride / 2, index -> index < grid.size(), index -> index + stride));
    }

    /** The most extractions that the effort pays for, since each takes a few passes over the links. */
    private int affordable() {
        return Math.max(1, Budget.passes(ordered, context.effort()) / 2) * (grid.axes() > 1 ? SEVERAL_AXES : 1);
    }

    private void screen() {
        int samples = Math.max(SAMPLES, grid.size() / LONGEST_STRIDE);
        int stride = (grid.size() + samples - 1) / samples;
        evaluate(IntStream.iterate(stride / 2, index -> index < grid.size(), index -> index + stride), false);
        for (int step = stride; step > STEP + 1; ) {
            step = (step + 1) / 2;
            int best = Collections.min(trials()).index();
            evaluate(IntStream.of(best - step, best + step).filter(index -> !trials.containsKey(index)), false);
        }
    }

    private void extract(IntStream indices) {
        evaluate(
                indices.distinct()
                        .filter(index ->
                                !trials.containsKey(index) || !trials.get(index).extracted()),
                true);
    }

    private void evaluate(IntStream indices, boolean extract) {
        List<List<Integer>> byModel = List.copyOf(indices.filter(index -> index >= 0 && index < grid.size())
                .boxed()
                .collect(Collectors.groupingBy(grid::model, TreeMap::new, Collectors.toList()))
                .values());
        context.workers().forEach(byModel.size(), group -> {
            List<Integer> choices = byModel.get(group);
            BlockModel model = stages.model(ordered, context(choices.get(0)));
            context.workers().forEach(choices.size(), i -> {
                trials.put(choices.get(i), trial(choices.get(i), model, extract));
                progress.accept(1 - Math.exp(-2.0 * done.incrementAndGet() / USUAL_TRIALS));
            });
        });
    }

    private Trial trial(int index, BlockModel model, boolean extract) {
        Context chosen = context(index);
        Trial screened = trials.get(index);
        Blocks blocks = screened == null ? stages.finder().find(model, chosen) : screened.blocks();
        Draft draft = extract
                ? stages.extracted(ordered, blocks, chosen)
                : Draft.of(Answer.of(ordered, blocks, Communities.of(widened(blocks)), stages.criterion()));
        return new Trial(
                index,
                chosen,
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

    @Override
    public List<Trial> ranked() {
        return trials().stream().filter(Trial::extracted).sorted().toList();
    }

    @Override
    public List<Tried> tried() {
        return trials().stream()
                .map(trial -> new Tried(grid.values(trial.index()), trial.partition(), trial.value()))
                .toList();
    }

    private Context context(int index) {
        return grid.context(context, index);
    }
}
