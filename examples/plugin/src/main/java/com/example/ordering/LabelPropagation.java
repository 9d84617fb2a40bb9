package com.example.ordering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Each node takes the label with the most weight among its neighbours, until none has a better one to take. */
@Component
public final class LabelPropagation implements Partitioner {
    @Override
    public String id() {
        return "labels";
    }

    @Override
    public String description() {
        return "Label propagation.";
    }

    @Override
    public Communities partition(Graph graph, Context context) {
        Random random = new Random(context.seed());
        int[] labels = IntStream.range(0, graph.nodeCount()).toArray();
        List<Integer> turns = new ArrayList<>(IntStream.of(labels).boxed().toList());
        for (boolean changed = true; changed; ) {
            changed = false;
            Collections.shuffle(turns, random);
            for (int node : turns) {
                context.checkCancelled();
                Map<Integer, Double> votes = new TreeMap<>(Map.of(labels[node], 0.0));
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    votes.merge(labels[graph.neighbour(slot)], (double) graph.weight(slot), Double::sum);
                }
                double most = Collections.max(votes.values());
                votes.values().removeIf(weight -> weight < most);
                changed |= !votes.containsKey(labels[node]);
                labels[node] = List.copyOf(votes.keySet()).get(random.nextInt(votes.size()));
            }
        }
        return Communities.of(Partition.fromLabels(labels));
    }
}
