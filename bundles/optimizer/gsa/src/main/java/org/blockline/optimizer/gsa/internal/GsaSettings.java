package org.blockline.optimizer.gsa.internal;

import java.util.List;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** The settings of {@code gsa}. The defaults are the paper's constants, where it gives them. */
final class GsaSettings {
    static final Setting<Integer> AGENTS = Setting.integer("agents", 50, 2, 1000, "The number of agents");
    static final Setting<Integer> ITERATIONS = Setting.integer(
            "iterations", 0, 0, 10_000_000, "The number of iterations; 0 takes 50, 200 or 1000, by the effort");
    static final Setting<Double> GRAVITY =
            Setting.number("gravity", 100, 0, 1e9, "The gravitational constant at the start");
    static final Setting<Double> ALPHA =
            Setting.number("alpha", 20, 0, 1000, "How fast the gravitational constant decays");
    static final Setting<Integer> POWER =
            Setting.integer("power", 1, 1, 10, "The power of the distance by which a force falls");
    static final Setting<Double> EPSILON =
            Setting.number("epsilon", Math.ulp(1.0), 0, 1, "What is added to the power of the distance");
    static final Setting<Boolean> RANKS = Setting.flag(
            "ranks", true, "Replace the keys by their ranks after each move, as the paper does; false keeps them");
    static final Setting<Boolean> POLISH = Setting.flag(
            "polish", true, "Improve the agents by moving nodes and runs of nodes; false is the printed algorithm");

    static final List<Setting<?>> ALL = List.of(AGENTS, ITERATIONS, GRAVITY, ALPHA, POWER, EPSILON, RANKS, POLISH);

    private GsaSettings() {}

    static int iterations(Context context) {
        if (context.get(ITERATIONS) > 0) {
            return context.get(ITERATIONS);
        }
        return switch (context.effort()) {
            case FAST -> 50;
            case NORMAL -> 200;
            case BEST -> 1000;
        };
    }
}
