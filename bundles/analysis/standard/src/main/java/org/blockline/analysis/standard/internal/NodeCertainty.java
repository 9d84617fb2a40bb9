package org.blockline.analysis.standard.internal;

import java.util.BitSet;
import org.blockline.cluster.Components;
import org.blockline.cluster.Grouping;
import org.blockline.cluster.Tally;
import org.blockline.cluster.score.Dispersion;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.cluster.score.PlantedModel;
import org.blockline.model.Blocks;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Certainty;

/**
 * A node's confidence is the probability of its community under the planted partition that fits the answer, given the
 * communities of its neighbours. A node's links are no independent witnesses, so they count for less the more they
 * are seen to agree beyond chance. Communities in other pieces of the network are no rivals. A node that is as
 * likely to belong elsewhere is of the boundary.
 */
final class NodeCertainty implements Certainty {
    private static final int NODES_PER_TASK = 4096;
    /** Odds this many nats below the home's change no digit of a float. */
    private static final double NEGLIGIBLE = -17;

    private final float[] confidence;
    private final BitSet boundary = new BitSet();

    /**
     * @param ordered the graph of the positions, in which the blocks and communities lie
     * @param ordering gives the node at each position
     */
    NodeCertainty(Graph ordered, Ordering ordering, Blocks blocks, Partition communities, Workers workers) {
        confidence = new float[ordering.size()];
        GroupTotals totals = new GroupTotals(ordered, communities, workers);
        PlantedModel model = PlantedModel.fittedTo(totals);
        double sharpness = model.sharpness() / Dispersion.of(ordered);
        double correlation = Dispersion.linkCorrelation(ordered, totals);
        double resolution = model.resolution();
        Grouping groups = new Grouping(ordered, communities.toArray());
        Partition pieces = Components.of(ordered, workers);
        int[] choices = communitiesPerPiece(pieces, communities);
        workers.forRanges(ordered.nodeCount(), NODES_PER_TASK, (from, to) -> {
            Tally links = new Tally();
            for (int position = from; position < to; position++) {
                double perLink = sharpness / (1 + correlation * (ordered.degree(position) - 1));
                confidence[ordering.nodeAt(position)] =
                        (float) probability(groups, position, choices[pieces.of(position)], perLink, resolution, links);
            }
        });
        markBoundary(ordering, blocks, communities);
        for (int position = 0; position < ordered.nodeCount(); position++) {
            if (confidence[ordering.nodeAt(position)] <= 0.5) {
                boundary.set(ordering.nodeAt(position));
            }
        }
    }

    /** A fixed group that lies in several pieces counts in the first. */
    private static int[] communitiesPerPiece(Partition pieces, Partition communities) {
        int[] counts = new int[pieces.count()];
        boolean[] counted = new boolean[communities.count()];
        for (int node = 0; node < communities.nodeCount(); node++) {
            if (!counted[communities.of(node)]) {
                counted[communities.of(node)] = true;
                counts[pieces.of(node)]++;
            }
        }
        return counts;
    }

    private static double probability(
            Grouping groups, int node, int choices, double sharpness, double resolution, Tally links) {
        groups.tally(node, links);
        int home = groups.of(node);
        double atHome = links.weightTo(home) - resolution * groups.expected(node, home);
        double rivals = 0;
        int unlinked = choices - 1;
        for (int i = 0; i < links.size(); i++) {
            if (links.group(i) != home) {
                unlinked--;
                rivals += odds(
                        sharpness * (links.weight(i) - resolution * groups.expected(node, links.group(i)) - atHome));
            }
        }
        // The communities that the node has no link to are taken to be of mean size.
        rivals += Math.max(0, unlinked)
                * odds(sharpness * (-resolution * groups.graph().strength(node) / groups.count() - atHome));
        return 1 / (1 + rivals);
    }

    private static double odds(double nats) {
        return nats < NEGLIGIBLE ? 0 : StrictMath.exp(Math.min(nats, -NEGLIGIBLE));
    }

    /** Marks the nodes that lie in no block, or did not stay with most of theirs. */
    private void markBoundary(Ordering ordering, Blocks blocks, Partition communities) {
        for (int position = 0; position < blocks.size(); position++) {
            boundary.set(ordering.nodeAt(position));
        }
        int[] votes = new int[communities.count()];
        for (int block = 0; block < blocks.count(); block++) {
            int most = communities.of(blocks.start(block));
            for (int position = blocks.start(block); position < blocks.end(block); position++) {
                if (++votes[communities.of(position)] > votes[most]) {
                    most = communities.of(position);
                }
            }
            for (int position = blocks.start(block); position < blocks.end(block); position++) {
                votes[communities.of(position)] = 0;
                boundary.set(ordering.nodeAt(position), communities.of(position) != most);
            }
        }
    }

    @Override
    public double confidence(int node) {
        return confidence[node];
    }

    @Override
    public boolean boundary(int node) {
        return boundary.get(node);
    }
}
