package org.blockline.refiner.standard.internal;

import java.util.List;
import org.blockline.cluster.Louvain;
import org.blockline.cluster.NodeMoves;
import org.blockline.cluster.Ties;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Louvain's first phase, which is step 7 of Wang and Wang's method: a node moves to the community most similar to it. */
@Component
public final class NodeMovesRefiner implements Refiner {
    static final Setting<String> SIMILARITY = Setting.choice(
            "similarity",
            "degree",
            List.of("degree", "links"),
            "A node's similarity to a community: its links to it (the paper's), or those beyond what the degrees explain.");

    /** Repeated moves cost a few per cent of the modularity at most, unless one community swallows others. */
    private static final double LEAST_MODULARITY_KEPT = 0.9;

    @Override
    public String id() {
        return "node-moves";
    }

    @Override
    public String description() {
        return "Moves each node to the community that it is most similar to (Louvain's first phase).";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SIMILARITY);
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        Graph graph = answer.graph();
        if (context.get(SIMILARITY).equals("links")) {
            return answer.withCommunities(
                    Ties.among(graph, answer.blocks(), movedByLinks(graph, answer.partition(), context)));
        }
        return answer.withPartition(
                new Louvain(answer.blocks().resolution(), context).moved(graph, answer.partition()));
    }

    /** Counting links favours the largest community, which may swallow the rest if step 7 repeats. Then one pass stands. */
    private static Partition movedByLinks(Graph graph, Partition communities, Context context) {
        NodeMoves moves = new Louvain(0, context).moves(graph, communities);
        Partition once = moves.sweep().partition();
        Partition settled = moves.settle().partition();
        double before = new GroupTotals(graph, once, context.workers()).modularity();
        double after = new GroupTotals(graph, settled, context.workers()).modularity();
        return after < LEAST_MODULARITY_KEPT * before ? once : settled;
    }
}
