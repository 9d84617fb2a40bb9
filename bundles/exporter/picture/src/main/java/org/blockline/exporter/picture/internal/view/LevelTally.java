package org.blockline.exporter.picture.internal.view;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.jspecify.annotations.Nullable;

/**
 * The sums of one community of a level at a time. At the finest level they come from its members' links, and at every
 * other from the sums of its parts.
 */
final class LevelTally {
    private static final int BATCH = 2048;

    private final Graph graph;
    private final Level level;
    private final @Nullable LevelTally finer;

    /** Groups the finer level's communities by this level's, or at the finest level the nodes. */
    private final Partition parts;

    private final double[] weights;
    private final int[] touched;
    private final int[] batchCommunities = new int[BATCH];
    private final float[] batchWeights = new float[BATCH];
    private int batched;
    private int touchedCount;
    private double outStrength;
    private double inStrength;

    private LevelTally(Graph graph, Partition partition, @Nullable LevelTally finer) {
        this.graph = graph;
        this.level = new Level(partition, graph.totalWeight());
        this.finer = finer;
        this.parts = finer == null ? partition : parents(finer.level.partition(), partition);
        this.weights = new double[partition.count()];
        this.touched = new int[partition.count()];
    }

    private static Partition parents(Partition fine, Partition coarse) {
        int[] parents = new int[fine.count()];
        Arrays.setAll(parents, community -> coarse.of(fine.member(community, 0)));
        return Partition.fromLabels(parents);
    }

    static List<Level> measure(Graph graph, List<Partition> coarseToFine, Workers workers) {
        Deque<Level> levels = new ArrayDeque<>();
        LevelTally coarsest = null;
        for (int i = coarseToFine.size() - 1; i >= 0; i--) {
            coarsest = new LevelTally(graph, coarseToFine.get(i), coarsest);
            levels.addFirst(coarsest.level);
        }
        for (int community = 0; coarsest != null && community < coarsest.parts.count(); community++) {
            coarsest.sum(community, workers);
        }
        return List.copyOf(levels);
    }

    private void sum(int community, Workers workers) {
        while (touchedCount > 0) {
            weights[touched[--touchedCount]] = 0;
        }
        outStrength = 0;
        inStrength = 0;
        for (int i = 0; i < parts.size(community); i++) {
            if (i % 1024 == 0) {
                workers.checkCancelled();
            }
            if (finer == null) {
                addNode(parts.member(community, i));
            } else {
                finer.sum(parts.member(community, i), workers);
                addPart(finer);
            }
        }
        addBatch();
        level.record(community, this);
    }

    private void addNode(int node) {
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            batchCommunities[batched] = parts.of(graph.neighbour(slot));
            batchWeights[batched++] = graph.weight(slot);
            if (batched == BATCH) {
                addBatch();
            }
        }
        outStrength += graph.outStrength(node);
        inStrength += graph.inStrength(node);
    }

    /** Looking up many neighbours before adding any lets the processor wait for their cache misses together. */
    private void addBatch() {
        for (int i = 0; i < batched; i++) {
            add(batchCommunities[i], batchWeights[i]);
        }
        batched = 0;
    }

    private void addPart(LevelTally part) {
        for (int i = 0; i < part.touchedCount; i++) {
            add(parts.of(part.touched[i]), part.weights[part.touched[i]]);
        }
        outStrength += part.outStrength;
        inStrength += part.inStrength;
    }

    private void add(int other, double weight) {
        if (weights[other] == 0 && weight > 0) {
            touched[touchedCount++] = other;
        }
        weights[other] += weight;
    }

    /** How many communities have a link to the present one, which counts too. */
    int touchedCount() {
        return touchedCount;
    }

    int touched(int index) {
        return touched[index];
    }

    /** A link inside the present community counts twice. */
    double weightTo(int other) {
        return weights[other];
    }

    double outStrength() {
        return outStrength;
    }

    double inStrength() {
        return inStrength;
    }
}
