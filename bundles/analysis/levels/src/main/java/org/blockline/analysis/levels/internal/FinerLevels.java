package org.blockline.analysis.levels.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.blockline.cluster.Components;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Triangles;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Evidence;
import org.blockline.stage.Context;

/**
 * The parts of communities. Each is clustered as a network of its own by the Louvain method, whose two phases give two
 * levels: the small tight groups into which nodes first gather, and what those merge to. Chance gives any sparse
 * community such parts, so they count only if it is rich in triangles or the criterion believes them.
 */
final class FinerLevels {
    /** If none of so many communities has parts, they are plain planted groups, and the rest are not tried. */
    private static final int FIRST_TRIED = 12;

    /** Parts of a lower modularity are ripples in one dense group. */
    private static final double LEAST_MODULARITY = 0.15;

    /** Rich in triangles: so many times those of a random network with the same degrees. */
    private static final double TRIANGLE_EXCESS = 1.5;

    /** Enough wedges to see that excess where a tenth of them close. */
    private static final int WEDGES = 256;

    private final Partition communities;
    private final Graph graph;
    private final Criterion criterion;
    private final Context context;

    /** For each node the first member of its part, at either level. */
    private final int[] broad;

    private final int[] tight;

    private FinerLevels(Partition communities, Graph graph, Criterion criterion, Context context) {
        this.communities = communities;
        this.graph = graph;
        this.criterion = criterion;
        this.context = context;
        this.broad = new int[graph.nodeCount()];
        Arrays.setAll(broad, node -> communities.member(communities.of(node), 0));
        this.tight = broad.clone();
    }

    /** Two partitions nested in the communities, the coarser first. */
    static List<Partition> inside(Partition communities, Graph graph, Criterion criterion, Context context) {
        FinerLevels levels = new FinerLevels(communities, graph, criterion, context);
        int[] largestFirst = Components.largestFirst(communities);
        int first = Math.min(FIRST_TRIED, largestFirst.length);
        AtomicInteger split = new AtomicInteger();
        context.workers().forEach(first, i -> split.addAndGet(levels.split(largestFirst[i]) ? 1 : 0));
        if (split.get() == 0) {
            return List.of();
        }
        context.workers().forEach(largestFirst.length - first, i -> levels.split(largestFirst[first + i]));
        return List.of(Partition.fromLabels(levels.broad), Partition.fromLabels(levels.tight));
    }

    private boolean split(int community) {
        if (communities.size(community) < 2 * Fragments.SMALLEST_COMMUNITY) {
            return false;
        }
        Workers workers = context.workers();
        int[] members = Partitions.members(communities, community);
        Graph inside = graph.induced(members);
        Partition gathered = Louvain.firstGroups(inside, 1, context.seed(), workers);
        Partition small = Fragments.absorbed(inside, Components.within(inside, gathered, workers), 1);
        Partition merged = Louvain.merged(inside, small, 1, context.seed(), workers);
        if (new GroupTotals(inside, merged, workers).modularity() < LEAST_MODULARITY) {
            return false;
        }
        boolean triangles = richInTriangles(inside);
        if (!triangles && criterion.judge(inside, List.of(merged), context).evidence() != Evidence.STRONG) {
            return false;
        }
        for (int i = 0; i < members.length; i++) {
            broad[members[i]] = members[merged.member(merged.of(i), 0)];
            tight[members[i]] = triangles ? members[small.member(small.of(i), 0)] : broad[members[i]];
        }
        return true;
    }

    private boolean richInTriangles(Graph inside) {
        SplittableRandom random = new SplittableRandom(context.seed());
        int closed = 0;
        double byChance = 0;
        for (int wedge = 0; wedge < WEDGES; wedge++) {
            int node = random.nextInt(inside.nodeCount());
            if (inside.degree(node) > 1) {
                int first = random.nextInt(inside.degree(node));
                int second = (first + 1 + random.nextInt(inside.degree(node) - 1)) % inside.degree(node);
                int a = inside.neighbour(inside.start(node) + first);
                int b = inside.neighbour(inside.start(node) + second);
                closed += Triangles.slotBetween(inside, a, b) < 0 ? 0 : 1;
                byChance += Math.min(1, (inside.degree(a) - 1.0) * (inside.degree(b) - 1) / inside.slotCount());
            }
        }
        return closed > TRIANGLE_EXCESS * byChance + 3 * Math.sqrt(byChance + 1);
    }
}
