package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;

/** The contexts in which a contract calls a stage. */
final class Contexts {
    private Contexts() {}

    static Context onThreads(Context context, int threads) {
        return context.withWorkers(Workers.of(threads, () -> false));
    }

    static Context cancelled(Context context) {
        return context.withWorkers(Workers.of(1, () -> true));
    }

    /** The defaults, and each value that {@code auto} may choose for one setting. */
    static List<Context> candidates(Stage stage, Graph graph) {
        List<Context> contexts = new ArrayList<>(List.of(Context.defaults()));
        stage.settings().forEach(setting -> contexts.addAll(candidates(setting, graph)));
        return contexts;
    }

    private static <T> List<Context> candidates(Setting<T> setting, Graph graph) {
        assertThat(setting.candidates(graph)).as("candidates of %s", setting).isNotEmpty();
        return setting.candidates(graph).stream()
                .map(value -> Context.defaults().with(setting, value))
                .toList();
    }
}
