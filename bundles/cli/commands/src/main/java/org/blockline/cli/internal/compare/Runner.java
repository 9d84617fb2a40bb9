package org.blockline.cli.internal.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Recipe;

/**
 * Runs jobs on one network. It detects and also orders, since in a detection the optimizer serves the blocks too, and
 * not the objective alone. Ordering can take longer than detecting, so rows that would order alike share it.
 */
public final class Runner {
    private static final List<String> KINDS_AFTER_ORDERING =
            List.of("filter", "blocks", "extractor", "refiner", "partitioner", "criterion", "analysis");

    private final Network network;
    private final Map<List<Object>, Ordered> orders = new HashMap<>();

    /** What the optimizer reached when left to itself. */
    record Ordered(String objective, double value, double seconds) {}

    public Runner(Network network) {
        this.network = network;
    }

    public Run run(Job job) {
        long start = System.nanoTime();
        Detection detection = job.detect(network);
        double seconds = secondsSince(start);
        Recipe recipe = detection.arrangement().recipe();
        List<Recipe.Step> steps = recipe.steps().stream()
                .filter(step -> !KINDS_AFTER_ORDERING.contains(step.kind()))
                .toList();
        List<Object> key = List.of(recipe.preset(), recipe.seed(), recipe.effort(), steps);
        return new Run(orders.computeIfAbsent(key, unused -> order(job)), detection, seconds);
    }

    private Ordered order(Job job) {
        long start = System.nanoTime();
        Arrangement arrangement = job.order(network);
        return new Ordered(arrangement.objective(), arrangement.after(), secondsSince(start));
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
