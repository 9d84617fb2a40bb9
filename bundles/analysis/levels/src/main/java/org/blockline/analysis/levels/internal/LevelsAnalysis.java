package org.blockline.analysis.levels.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.Dispersion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The hierarchy around an answer, from a few broad groups down to small tight ones. */
@Component
public final class LevelsAnalysis implements Analysis {
    /** Levels differ at least this much in their number of communities, or a reader could not tell them apart. */
    private static final double LEAST_RATIO = 1.3;

    /** More would be a list of resolutions, and no hierarchy that a reader can take in. */
    private static final int MOST_LEVELS = 7;

    @Override
    public String id() {
        return "levels";
    }

    @Override
    public String description() {
        return "Finds coarser and finer partitions around the answer, nested in each other.";
    }

    @Override
    public List<Partition> levels(Answer answer, Context context) {
        Graph graph = answer.graph();
        Partition found = answer.partition();
        List<Partition> levels = new ArrayList<>(List.of(found));
        Graph groups = graph.quotient(found, context.workers());
        int pieces = Components.of(groups, context.workers()).count();
        // Of what refiners gave up, the first is the finest.
        if (!answer.finerLevels().isEmpty()) {
            Partition cut = Components.within(
                    graph, Partitions.intersection(found, answer.finerLevels().get(0)), context.workers());
            addIfFiner(levels, pieces, Fragments.absorbedWithin(found, graph, cut, 1));
        }
        if (answer.evidence() == Evidence.NONE) {
            return levels;
        }
        Partition finest = levels.get(levels.size() - 1);
        List<Partition> coarser = new ArrayList<>();
        List<Partition> finer = new ArrayList<>();
        // Merging keeps one thread busy at most, so the finer levels are sought beside it.
        context.workers().forEach(2, task -> {
            if (task == 0) {
                coarser.addAll(CoarserLevels.of(groups, pieces, Dispersion.countsPerWeight(graph), context));
            } else {
                finer.addAll(FinerLevels.inside(finest, graph, answer.criterion(), context));
            }
        });
        for (Partition parts : finer) {
            addIfFiner(levels, pieces, parts);
        }
        List<Partition> lasting = coarser.subList(0, Math.min(coarser.size(), MOST_LEVELS - levels.size()));
        lasting.sort((a, b) -> Integer.compare(b.count(), a.count()));
        for (Partition merged : lasting) {
            levels.add(0, Partitions.merged(found, merged));
        }
        return levels;
    }

    private static void addIfFiner(List<Partition> levels, int pieces, Partition finer) {
        if (differ(finer.count(), levels.get(levels.size() - 1).count(), pieces, LEAST_RATIO)) {
            levels.add(finer);
        }
    }

    /** Whether two counts differ by a factor. Separate pieces are apart at every level, so they count as one. */
    static boolean differ(int first, int second, int pieces, double factor) {
        return Math.max(first, second) - pieces + 1 >= factor * (Math.min(first, second) - pieces + 1);
    }
}
