package org.blockline.refiner.standard.internal;

import java.util.List;
import org.blockline.cluster.Louvain;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Splits communities that have fallen apart, and gives lone nodes and pairs to their most similar neighbour. */
@Component
public final class FragmentsRefiner implements Refiner {
    static final Setting<String> SIMILARITY = Setting.choice(
            "similarity",
            "degree",
            List.of("degree", "links"),
            "Which neighbour takes a fragment: that with the most links to it, or with the most beyond what the degrees explain.");

    @Override
    public String id() {
        return "fragments";
    }

    @Override
    public String description() {
        return "Gives lone nodes and pairs to their most similar neighbour.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(SIMILARITY);
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        double resolution =
                context.get(SIMILARITY).equals("links") ? 0 : answer.blocks().resolution();
        return answer.withPartition(new Louvain(resolution, context).tidied(answer.graph(), answer.partition()));
    }
}
