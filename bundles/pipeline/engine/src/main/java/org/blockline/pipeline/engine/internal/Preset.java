package org.blockline.pipeline.engine.internal;

import java.util.List;
import java.util.Map;
import org.blockline.model.InputException;
import org.blockline.pipeline.engine.internal.catalog.Kind;

/**
 * A choice of stages and settings that belong together.
 *
 * @param stages ids by the name of their kind
 * @param settings values by {@code KIND.ID.NAME}
 * @param regroup whether the final ordering makes each community one run
 * @param plain whether the network is read as undirected, unweighted and one-mode
 */
record Preset(
        String name, Map<String, List<String>> stages, Map<String, String> settings, boolean regroup, boolean plain) {
    private static final Preset DEFAULT =
            new Preset("default", stages("multilevel", List.of(), "segments"), Map.of(), true, false);
    private static final Preset PAPER = new Preset(
            "paper",
            stages("gsa", List.of("ao", "ro"), "profile"),
            Map.of("extractor.fuzzy-boundary.similarity", "links"),
            false,
            true);

    private static Map<String, List<String>> stages(String optimizer, List<String> filters, String finder) {
        return Map.of(
                Kind.OBJECTIVE.name(), List.of("wq"),
                Kind.OPTIMIZER.name(), List.of(optimizer),
                Kind.FILTER.name(), filters,
                Kind.BLOCKS.name(), List.of(finder),
                Kind.EXTRACTOR.name(), List.of("fuzzy-boundary"));
    }

    static Preset named(String name) {
        return switch (name) {
            case "default" -> DEFAULT;
            case "paper" -> PAPER;
            default -> throw new InputException("There is no preset '" + name + "'. Choose from: default, paper.");
        };
    }
}
