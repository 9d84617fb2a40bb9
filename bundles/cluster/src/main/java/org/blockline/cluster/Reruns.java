package org.blockline.cluster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.blockline.cluster.score.Dispersion;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.result.Stability;
import org.blockline.stage.Context;

/**
 * Whether communities come back. Each run is a search from scratch on a copy of the graph with random weights, which
 * might have been observed in its place. It knows only the communities' scale, and keeps its finer and coarser groups too, since one
 * resolution need not suit them all. A community's stability is the mean Jaccard index of its best match in each run
 * (Hennig, Comput. Stat. Data Anal. 52, 258). A run takes about linear time.
 */
public final class Reruns {
    private final Partition communities;

    /** Each run's partitions. The first is at the scale of the communities. */
    private final List<List<Partition>> runs;

    private final double[] jaccardSums;
    private final int[] stays;

    /** Compares the communities with runs that were made elsewhere. */
    public Reruns(Partition communities, List<List<Partition>> runs) {
        this.communities = communities;
        this.runs = runs;
        this.jaccardSums = new double[communities.count()];
        this.stays = new int[communities.nodeCount()];
        for (List<Partition> scales : runs) {
            List<Matches> matches = scales.stream()
                    .map(scale -> new Matches(communities, scale))
                    .toList();
            for (int community = 0; community < communities.count(); community++) {
                add(community, scales, matches);
            }
        }
    }

    /** Makes half as many runs as the budget has searches, and at least one. Every node has a link. */
    public static Reruns of(Graph graph, Partition communities, Context context) {
        double resolution = PlantedModel.fittedTo(new GroupTotals(graph, communities, context.workers()))
                        .resolution()
                * Louvain.neutralResolution(graph);
        // Weights vary by up to half, or by less where they are seen to lie closer to what the strengths explain.
        double noise = graph.weighted() ? Math.min(1, Math.sqrt(Dispersion.of(graph))) : 1;
        long[] seeds = new SplittableRandom(context.seed())
                .longs((Budget.searches(graph, context.effort()) + 1) / 2)
                .toArray();
        List<List<Partition>> runs = new ArrayList<>(Collections.nCopies(seeds.length, List.of()));
        context.workers()
                .forEach(
                        seeds.length,
                        run -> runs.set(
                                run,
                                search(
                                        graph,
                                        noise,
                                        communities.count(),
                                        new Louvain(resolution, seeds[run], context.workers()))));
        return new Reruns(communities, runs);
    }

    private static List<Partition> search(Graph graph, double noise, int count, Louvain louvain) {
        Graph copy = graph.reweighted(
                (lower, higher, weight) ->
                        weight * (1 + noise * (Shuffle.uniform(louvain.seed(), lower, higher) - 0.5)),
                louvain.workers());
        Partition first = louvain.gathered(copy);
        Partition groups = louvain.annealed(copy, louvain.merged(copy, first)).partition();
        List<Partition> scales = new ArrayList<>(List.of(groups, first));
        Merging merging = new Merging(copy.quotient(groups, louvain.workers()), louvain.seed(), louvain.workers());
        for (double lower = louvain.resolution();
                merging.canMerge() && 2 * merging.count() > count;
                lower /= Math.sqrt(2)) {
            int before = merging.count();
            merging.mergeAt(lower, 1);
            if (merging.count() < before) {
                scales.add(Partitions.merged(groups, merging.partition()));
            }
        }
        return scales;
    }

    private void add(int community, List<Partition> scales, List<Matches> matches) {
        int best = 0;
        for (int scale = 1; scale < scales.size(); scale++) {
            best = matches.get(scale).jaccard(community) > matches.get(best).jaccard(community) ? scale : best;
        }
        jaccardSums[community] += matches.get(best).jaccard(community);
        Partition run = scales.get(best);
        int match = matches.get(best).of(community);
        for (int i = 0; i < communities.size(community); i++) {
            int node = communities.member(community, i);
            stays[node] += run.of(node) == match ? 1 : 0;
        }
    }

    /** The mean stability of the communities, each weighed by its size. */
    public double stability() {
        double sum = 0;
        for (int community = 0; community < jaccardSums.length; community++) {
            sum += jaccardSums[community] * communities.size(community);
        }
        return sum / runs.size() / stays.length;
    }

    /**
     * How often the ends of a link across a border stay together in the runs, over how often those of other links do.
     * It is 0 if the borders come back, and 1 if they are arbitrary.
     */
    public double togetherness(Graph graph) {
        // The first entry is for links inside communities, and the second for those across.
        double[] seen = new double[2];
        double[] together = new double[2];
        for (List<Partition> scales : runs) {
            Partition run = scales.get(0);
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                    int other = graph.neighbour(slot);
                    int kind = communities.of(other) == communities.of(node) ? 0 : 1;
                    seen[kind] += graph.weight(slot);
                    together[kind] += run.of(other) == run.of(node) ? graph.weight(slot) : 0;
                }
            }
        }
        return together[1] == 0 ? 0 : together[1] / seen[1] / (together[0] / seen[0]);
    }

    /** The figures as a finding, for the network whose node {@code ordering.nodeAt(i)} is node {@code i} here. */
    public Stability finding(Ordering ordering) {
        int[] ofNodes = new int[ordering.size()];
        for (int position = 0; position < stays.length; position++) {
            ofNodes[ordering.nodeAt(position)] = stays[position];
        }
        return new Figures(runs.size(), jaccardSums, ofNodes);
    }

    private static final class Figures implements Stability {
        private final int runs;
        private final double[] jaccardSums;
        private final int[] stays;

        Figures(int runs, double[] jaccardSums, int[] stays) {
            this.runs = runs;
            this.jaccardSums = jaccardSums;
            this.stays = stays;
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
}
