package org.blockline.refiner.gaps.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.Partitions;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Gaps;
import org.blockline.result.Inspection;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/** Gives each community the depth of its shallowest gap. */
@Component
public final class GapDepthsAnalysis implements Analysis {
    @Override
    public String id() {
        return "gap-depths";
    }

    @Override
    public String description() {
        return "Measures each community's shallowest gap, and names the neighbour there.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        Graph graph = answer.criterion().weighted(answer.graph(), context);
        @Nullable Border[] borders = new Borders(graph, context.workers()).of(answer.partition());
        return answer.withFinding(
                Gaps.class,
                new Depths(
                        borders,
                        answer.findings()
                                .get(Stability.class)
                                .map(stability -> unparted(borders, stability))
                                .orElse(List.of())));
    }

    /** Dense communities can be real without a dip, so a community must also fail to come back. */
    private static List<List<Integer>> unparted(@Nullable Border[] borders, Stability stability) {
        int[] partners = Partitions.identity(borders.length);
        for (int community = 0; community < borders.length; community++) {
            Border border = borders[community];
            if (border != null && border.height() > Border.HIGHEST_GAP && stability.of(community) < Stability.STABLE) {
                partners[community] = border.other(community);
            }
        }
        Partition sets = Partitions.joined(partners);
        return IntStream.range(0, sets.count())
                .filter(set -> sets.size(set) > 1)
                .mapToObj(set ->
                        Arrays.stream(Partitions.members(sets, set)).boxed().toList())
                .toList();
    }

    private static final class Depths implements Gaps {
        private final @Nullable Border[] borders;
        private final List<List<Integer>> unparted;

        Depths(@Nullable Border[] borders, List<List<Integer>> unparted) {
            this.borders = borders;
            this.unparted = unparted;
        }

        @Override
        public List<List<Integer>> unparted() {
            return unparted;
        }

        @Override
        public int neighbour(int community) {
            Border border = borders[community];
            return border == null ? Partition.NONE : border.other(community);
        }

        @Override
        public double depth(int community) {
            Border border = borders[community];
            return border == null ? 1 : 1 - border.height();
        }
    }
}
