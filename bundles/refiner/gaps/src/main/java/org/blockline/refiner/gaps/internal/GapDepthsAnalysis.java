package org.blockline.refiner.gaps.internal;

import org.blockline.analysis.Analysis;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Gaps;
import org.blockline.result.Inspection;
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
        @Nullable Border[] borders = new Border[answer.partition().count()];
        new Borders(answer.graph(), context.workers()).measure(answer.partition(), borders);
        return answer.withFinding(Gaps.class, new Depths(borders));
    }

    private static final class Depths implements Gaps {
        private final @Nullable Border[] borders;

        Depths(@Nullable Border[] borders) {
            this.borders = borders;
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
