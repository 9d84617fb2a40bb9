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
        Graph graph = answer.graph();
        Partition communities = answer.partition();
        int[] labels = communities.toArray();
        NodeRoles roles = new NodeRoles(ordering.size(), communities.count());
        TieRows rows = new TieRows(communities.count());
        int grain = (int) Math.max(1, (long) NODES_PER_TASK * communities.count() / Math.max(1, labels.length));
        context.workers().forRanges(communities.count(), grain, (from, to) -> {
            Tally links = new Tally();
            Tally ties = new Tally();
            for (int community = from; community < to; community++) {
                int[] nodes = new int[communities.size(community)];
                double[] inside = new double[nodes.length];
                ties.clear(communities.count());
                for (int i = 0; i < nodes.length; i++) {
                    int position = communities.member(community, i);
                    links.count(graph, position, labels);
                    nodes[i] = ordering.nodeAt(position);
                    inside[i] = links.weightTo(community);
                    roles.setParticipation(nodes[i], links);
                    addTies(graph, position, labels, links, ties);
                    if (i % NODES_PER_TASK == NODES_PER_TASK - 1) {
                        context.checkCancelled();
                    }
                }
                roles.rank(community, nodes, inside);
                rows.keepStrongest(community, ties);
            }
        });
        TieTable ties = rows.toTable(graph);
        if (ties.count() < ties.total()) {
            context.warn("Of the " + ties.total() + " ties between communities, the result lists " + ties.count()
                    + ": the " + rows.mostPerCommunity() + " strongest of each community.");
        }
        return answer.withFinding(Roles.class, roles).withFinding(Ties.class, ties);
    }

    private static void addTies(Graph graph, int node, int[] labels, Tally links, Tally ties) {
        if (!graph.directed()) {
            for (int i = 0; i < links.size(); i++) {
                ties.add(links.group(i), links.weight(i));
            }
        } else if (links.size() > 1 || links.weightTo(labels[node]) == 0) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                ties.add(labels[graph.neighbour(slot)], graph.outWeight(slot));
            }
        }
    }
}
