package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.blockline.pipeline.engine.internal.catalog.Kind;

/** The keys of the site's configuration that have no dot: the preset and stages of a run that names no preset. */
final class SiteChoices {
    /** The flags of these kinds are plurals, which a site may well copy. */
    private static final Map<String, String> PLURALS =
            Map.of("filters", "filter", "refiners", "refiner", "analyses", "analysis");

    private final Map<String, String> values = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    SiteChoices(Map<String, String> site) {
        List<String> known = new ArrayList<>(List.of(Kind.PRESET.name()));
        for (Kind<?> kind : Kind.METHOD) {
            known.add(kind.name());
        }
        for (Map.Entry<String, String> entry : site.entrySet()) {
            String key = PLURALS.getOrDefault(entry.getKey(), entry.getKey());
            if (known.contains(key)) {
                values.put(key, entry.getValue().strip());
            } else if (!key.contains(".")) {
                warnings.add("The configuration " + Settings.PID + " sets " + key
                        + ", which is ignored. Write ID.NAME for a setting, or one of: " + String.join(", ", known)
                        + ".");
            }
        }
    }

    /** The preset's name, or a kind's ids as a preset would list them. */
    Optional<String> of(Kind<?> kind) {
        return Optional.ofNullable(values.get(kind.name()));
    }

    /** By the name of the kind. */
    Map<String, String> all() {
        return values;
    }

    /** One for each key that means nothing. */
    List<String> warnings() {
        return warnings;
    }
}
