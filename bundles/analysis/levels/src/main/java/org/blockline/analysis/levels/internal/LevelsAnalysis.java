package org.blockline.analysis.levels.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Merging;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Contingency;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The hierarchy around an answer. */
@Component
public final class LevelsAnalysis implements Analysis {
    /** Levels differ at least this much in their number of communities. */
    private static final double LEAST_RATIO = 1.5;
    /** A level holds while it keeps this share of its communities. */
    private static final double SAME_COUNT = 0.9;
    /** A coarser level must hold while the resolution falls by this factor. */
    private static final double LEAST_SPAN = 1.4;

    /** The adjusted Rand index from which two partitions are the same level. */
    private static final double SAME_GROUPS = 0.9;

    /** With this many slots between groups, the resolution falls in long steps to save time. */
    private static final int MANY_SLOTS = 1 << 13;

    /** A partition, and how long it held, in any one unit. */
    private record Candidate(Partition partition, double span) {}

    @Override
    public String id() {
        return "levels";
    }

    @Override
    public String description() {
        return "Finds coarser and finer partitions around the answer.";
    }

    @Override
    public List<Partition> levels(Answer answer, Context context) {
        Partition found = answer.partition();
        List<Partition> levels = new ArrayList<>(List.of(found));
        if (answer.evidence() == Evidence.NONE) {
            return levels;
        }
        for (Partition merged : spaced(found.count(), coarser(found, answer.graph(), context))) {
            levels.add(0, Partitions.merged(found, merged));
        }
        Partition finer = split(answer, context);
        if (differ(finer.count(), found.count())) {
            levels.add(finer);
        }
        return levels;
    }

    /** Each community is judged as a network of its own. */
    private static Partition split(Answer answer, Context context) {
        int[] labels = new int[answer.graph().nodeCount()];
        context.workers().forEach(answer.partition().count(), community -> {
            int[] members = Partitions.members(answer.partition(), community);
            Graph inside = answer.graph().induced(members);
            Partition parts =
                    Louvain.from(Partitions.singletons(members.length), inside, 1, context.seed(), context.workers());
            boolean holds = parts.count() > 1
                    && answer.criterion().judge(inside, List.of(parts), context).evidence() != Evidence.NONE;
            for (int i = 0; i < members.length; i++) {
                labels[members[i]] = members[holds ? parts.member(parts.of(i), 0) : 0];
            }
        });
        return Partition.fromLabels(labels);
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
}
