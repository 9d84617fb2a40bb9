package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockline.model.InputException;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;

/** What one job's preset says, with the default preset's word wherever it is silent. */
final class PresetChoices {
    private static final String REGROUP = "regroup";
    private static final String PIECES = "pieces";
    private static final String PLAIN = "plain";

    private final String name;
    private final Map<String, String> values = new TreeMap<>(WrittenPreset.DEFAULT.choices());

    /** Refuses an unknown preset, and one with a key or value that means nothing. */
    PresetChoices(Catalog catalog, String name) {
        this.name = name;
        Provider<Preset> provider = catalog.of(Kind.PRESET).get(name);
        for (Map.Entry<String, String> choice : Guards.choices(provider).entrySet()) {
            String key = choice.getKey();
            if (!values.containsKey(key) && !key.contains(".")) {
                throw new InputException("The preset " + name + " has the unknown key '" + key
                        + "'. Write ID.NAME for a setting, or one of: "
                        + String.join(", ", WrittenPreset.DEFAULT.choices().keySet()) + ".");
            }
            values.put(key, choice.getValue().strip());
        }
        for (String key : List.of(REGROUP, PIECES, PLAIN)) {
            if (!List.of("true", "false").contains(values.get(key))) {
                throw new InputException("In the preset " + name + ", " + key + " must be true or false, not '"
                        + values.get(key) + "'.");
            }
        }
    }

    String name() {
        return name;
    }

    /** The ids of the stages of one kind, in the order in which they run. */
    List<String> stages(Kind<?> kind) {
        String listed = values.getOrDefault(kind.name(), "");
        List<String> ids = new ArrayList<>();
        if (!listed.isEmpty() && !listed.equals("none")) {
            for (String id : listed.split(",", -1)) {
                ids.add(id.strip());
            }
        }
        return ids;
    }

    /** Holds the values of settings, by {@code ID.NAME} or {@code KIND.ID.NAME}. */
    Map<String, String> settings() {
        return values;
    }

    /** Whether the final ordering makes each community one run. */
    boolean regroup() {
        return Boolean.parseBoolean(values.get(REGROUP));
    }

    /** Whether each connected piece is searched and judged on its own. */
    boolean pieces() {
        return Boolean.parseBoolean(values.get(PIECES));
    }

    /** Whether the network is read as undirected, unweighted and one-mode. */
    boolean plain() {
        return Boolean.parseBoolean(values.get(PLAIN));
    }
}
