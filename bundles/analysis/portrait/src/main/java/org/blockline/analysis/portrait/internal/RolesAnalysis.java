package org.blockline.analysis.portrait.internal;

import org.blockline.analysis.Analysis;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.result.Roles;
import org.blockline.result.Ties;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Finds the {@link Roles} and the {@link Ties} together, since both come of counting each node's links by community. */
@Component
public final class RolesAnalysis implements Analysis {
    /** Enough work to pay for a task's tables. */
    private static final int NODES_PER_TASK = 4096;

    @Override
    public String id() {
        return "roles";
    }

    @Override
    public String description() {
        return "Finds the leaders, hubs and bridges, and the ties between communities.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        Partition communities = answer.partition();
        int[] labels = communities.toArray();
        NodeRoles roles = new NodeRoles(ordering.size(), communities.count());
        TieRows ties = new TieRows(answer.graph(), communities.count());
        int grain = (int) Math.max(1, (long) NODES_PER_TASK * communities.count() / Math.max(1, labels.length));
        context.workers().forRanges(communities.count(), grain, (from, to) -> {
            Counter counter = new Counter(answer.graph(), labels, roles);
            for (int community = from; community < to; community++) {
                counter.countCommunity(communities, community, ordering, context);
                ties.keepStrongest(community, counter.ofCommunity);
            }
        });
        return answer.withFinding(Roles.class, roles).withFinding(Ties.class, ties);
    }

    /** One task's tables of the link weight that leads to each community. */
    private static final class Counter {
        private final Graph graph;
        private final int[] labels;
        private final NodeRoles roles;
        private final Tally ofNode = new Tally();
        private final Tally ofCommunity = new Tally();

        Counter(Graph graph, int[] labels, NodeRoles roles) {
            this.graph = graph;
            this.labels = labels;
            this.roles = roles;
        }

        void countCommunity(Partition communities, int community, Ordering ordering, Context context) {
            int[] nodes = new int[communities.size(community)];
            double[] inside = new double[nodes.length];
            ofCommunity.clear(communities.count());
            for (int i = 0; i < nodes.length; i++) {
                int position = communities.member(community, i);
                nodes[i] = ordering.nodeAt(position);
                inside[i] = countNode(position, nodes[i]);
                if (i % NODES_PER_TASK == NODES_PER_TASK - 1) {
                    context.checkCancelled();
                }
            }
            roles.rank(community, nodes, inside);
        }

        /** Gives the node's link weight inside its community. */
        private double countNode(int position, int node) {
            ofNode.count(graph, position, labels);
            roles.setParticipation(node, ofNode);
            if (graph.directed()) {
                for (int slot = graph.start(position); slot < graph.end(position); slot++) {
                    ofCommunity.add(labels[graph.neighbour(slot)], graph.outWeight(slot));
                }
            } else {
                for (int i = 0; i < ofNode.size(); i++) {
                    ofCommunity.add(ofNode.group(i), ofNode.weight(i));
                }
            }
            return ofNode.weightTo(labels[position]);
        }
    }
}
