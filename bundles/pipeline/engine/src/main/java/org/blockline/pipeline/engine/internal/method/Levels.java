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
import org.blockline.support.score.Contingency;
import org.blockline.support.score.Dispersion;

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

    /** The adjusted Rand index from which two partitions are the same level. */
    private static final double SAME_GROUPS = 0.9;

    /** Among hundreds of trials three agree by accident, so a finer level also needs this share of them. */
    private static final double FINDING_SHARE = 0.02;

    /** With this many slots between groups, the resolution falls in long steps to save time. */
    private static final int MANY_SLOTS = 1 << 13;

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

    /** Partitions of the answer's communities. One that another seed does not find again is an accident of ties. */
    private static List<Candidate> coarser(Partition answer, Graph graph, Context context) {
        Graph groups = graph.quotient(answer, context.workers());
        if (Dispersion.onlyChanceBetween(groups, graph)) {
            return List.of();
        }
        List<Candidate> found = lasting(new Merging(groups, context.seed(), context.workers()));
        for (int retry = 1; retry <= 2 && !found.isEmpty(); retry++) {
            List<Candidate> again =
                    lasting(new Merging(groups, context.seed() + retry * 1_000_003L, context.workers()));
            found = found.stream()
                    .filter(one -> again.stream().anyMatch(other -> same(one.partition(), other.partition())))
                    .toList();
        }
        return found;
    }

    private static boolean same(Partition first, Partition second) {
        return !differ(first.count(), second.count()) && new Contingency(first, second).ari() >= SAME_GROUPS;
    }

    private static List<Candidate> lasting(Merging merging) {
        List<Partition> steps = new ArrayList<>();
        // For each step, the resolution at which it began to merge and that at which it ended.
        List<Double> began = new ArrayList<>();
        List<Double> ended = new ArrayList<>();
        while (merging.canMerge()) {
            double factor = merging.graph().slotCount() < MANY_SLOTS ? 1.05 : 3;
            double resolution = merging.lowerResolution(factor, 1);
            began.add(resolution * factor);
            ended.add(resolution);
            steps.add(merging.partition());
        }
        List<Candidate> candidates = new ArrayList<>();
        for (int step = 0; step < steps.size() - 1; step++) {
            int end = step + 1;
            while (end < steps.size() - 1
                    && steps.get(end).count() >= SAME_COUNT * steps.get(step).count()) {
                end++;
            }
            double span = ended.get(step) / began.get(end);
            if (span >= LEAST_SPAN) {
                candidates.add(new Candidate(steps.get(step), span));
            }
        }
        return candidates;
    }

    /** Partitions with more communities that still shorten the description, and that three trials in a row find. */
    private static List<Candidate> finer(Partition answer, Search search) {
        List<Trial> trials = search.trials().stream()
                .filter(trial ->
                        trial.extracted() && trial.count() >= LEAST_RATIO * answer.count() && trial.length() < 0)
                .sorted(Comparator.comparingInt(Trial::count))
                .toList();
        List<Candidate> candidates = new ArrayList<>();
        int first = 0;
        for (int end = 1; end <= trials.size(); end++) {
            if (end == trials.size()
                    || !same(trials.get(first).partition(), trials.get(end).partition())) {
                if (end - first >= Math.max(3, FINDING_SHARE * search.trials().size())) {
                    candidates.add(new Candidate(
                            Collections.min(trials.subList(first, end), Trial.SHORTEST_FIRST)
                                    .partition(),
                            end - first));
                }
                first = end;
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
