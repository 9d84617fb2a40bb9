package org.blockline.pipeline.engine.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.blockline.support.cluster.Merging;
import org.blockline.support.cluster.Partitions;
import org.blockline.support.cluster.Scraps;

/**
 * The hierarchy around an answer. Any network can be cut at any scale, so a level counts only if it holds over a range
 * of scales: coarser ones as the answer's communities merge, finer ones among the trials.
 */
final class Levels {
    /** Levels differ at least this much in their number of communities. */
    private static final double LEAST_RATIO = 1.5;
    /** A level holds while it keeps this share of its communities. */
    private static final double SAME_COUNT = 0.9;
    /** A coarser level must hold while the resolution falls by this factor. */
    private static final double LEAST_SPAN = 1.4;

    private static final int LARGE_SLOTS = 1 << 18;

    /** A partition, and how long it held, in any one unit. */
    private record Candidate(Partition partition, double span) {}

    private Levels() {}

    /** Nested partitions from coarse to fine, the answer among them. */
    static List<Partition> around(Partition answer, Search search, Context context) {
        List<Partition> levels = new ArrayList<>(List.of(answer));
        for (Partition merged : spaced(answer.count(), coarser(answer, search.graph(), context))) {
            levels.add(0, Partitions.merged(answer, merged));
        }
        List<Partition> finer = new ArrayList<>(spaced(answer.count(), finer(answer, search)));
        Collections.reverse(finer);
        for (Partition trial : finer) {
            Partition above = levels.get(levels.size() - 1);
            Partition nested = nested(search.graph(), above, trial, context.workers());
            if (nested.count() >= LEAST_RATIO * above.count() && SAME_COUNT * nested.count() <= trial.count()) {
                levels.add(nested);
            }
        }
        return levels;
    }

    /** Partitions of the answer's communities. */
    private static List<Candidate> coarser(Partition answer, Graph graph, Context context) {
        Merging merging = new Merging(graph.quotient(answer, context.workers()), context.seed(), context.workers());
        List<Partition> steps = new ArrayList<>();
        List<Double> from = new ArrayList<>();
        while (merging.canMerge()) {
            from.add(merging.lowerResolution(merging.graph().slotCount() < LARGE_SLOTS ? 1.05 : 2, 1));
            steps.add(merging.partition());
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int step = 0; step < steps.size() - 1; step++) {
            int end = step + 1;
            while (end < steps.size() - 1
                    && steps.get(end).count() >= SAME_COUNT * steps.get(step).count()) {
                end++;
            }
            double span = from.get(step) / from.get(end);
            if (span >= LEAST_SPAN && (end > step + 1 || steps.get(step).count() < 1000)) {
                candidates.add(new Candidate(steps.get(step), span));
            }
        }
        return candidates;
    }

    /** Trials with more communities that still shorten the description, and whose count their neighbours share. */
    private static List<Candidate> finer(Partition answer, Search search) {
        List<Trial> trials = search.trials().stream()
                .filter(trial -> trial.extracted() && trial.count() > answer.count() && trial.length() < 0)
                .sorted(Trial.SHORTEST_FIRST)
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        for (Trial trial : trials) {
            long alike = trials.stream()
                    .filter(other -> other.count() >= trial.count() && SAME_COUNT * other.count() <= trial.count())
                    .count();
            if (alike >= 3) {
                candidates.add(new Candidate(trial.partition(), (double) alike));
            }
        }
        return candidates;
    }

    /** The longest-lasting candidates that differ enough from the answer and each other, from fine to coarse. */
    private static List<Partition> spaced(int answerCount, List<Candidate> candidates) {
        List<Partition> kept = new ArrayList<>();
        for (Candidate candidate : candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::span).reversed())
                .toList()) {
            int count = candidate.partition().count();
            if (differ(count, answerCount) && kept.stream().allMatch(other -> differ(count, other.count()))) {
                kept.add(candidate.partition());
            }
        }
        kept.sort(Comparator.comparingInt(Partition::count).reversed());
        return kept;
    }

    private static boolean differ(int first, int second) {
        return Math.max(first, second) >= LEAST_RATIO * Math.min(first, second);
    }

    /** The finer groups cut along the level above. Scraps from the cut join a neighbour on their own side. */
    private static Partition nested(Graph graph, Partition above, Partition finer, Workers workers) {
        return Scraps.absorbedWithin(
                above, graph, Partitions.pieces(graph, Partitions.intersection(above, finer), workers), 1);
    }
}
