package org.blockline.refiner.steering.internal;

import org.blockline.analysis.Analysis;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Measures the final communities against the runs of the consensus (Hennig's cluster-wise stability). */
@Component
public final class StabilityAnalysis implements Analysis {
    private static final class Figures implements Stability {
        private final int runs;
        private final double[] jaccardSums;
        private final int[] stays;

        Figures(int runs, int communities, int nodes) {
            this.runs = runs;
            this.jaccardSums = new double[communities];
            this.stays = new int[nodes];
        }

        @Override
        public int runs() {
            return runs;
        }

        @Override
        public double of(int community) {
            return jaccardSums[community] / runs;
        }

        @Override
        public double stayed(int node) {
            return (double) stays[node] / runs;
        }
    }

    @Override
    public String id() {
        return "stability";
    }

    @Override
    public String description() {
        return "Says how well the runs of a consensus found each community. --consensus adds it to a run.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        context.checkCancelled();
        Partition communities = answer.partition();
        Figures figures = new Figures(answer.replicates().size(), communities.count(), ordering.size());
        for (Partition run : answer.replicates()) {
            context.checkCancelled();
            Matches matches = new Matches(communities, run);
            for (int community = 0; community < communities.count(); community++) {
                figures.jaccardSums[community] += matches.jaccard(community);
            }
            for (int position = 0; position < communities.nodeCount(); position++) {
                figures.stays[ordering.nodeAt(position)] +=
                        run.of(position) == matches.of(communities.of(position)) ? 1 : 0;
            }
        }
        return figures.runs == 0 ? answer : answer.withFinding(Stability.class, figures);
    }
}
