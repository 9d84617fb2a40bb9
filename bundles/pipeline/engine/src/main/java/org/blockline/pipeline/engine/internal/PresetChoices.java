package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.blockline.model.InputException;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;

/** What one job's preset says, with the default preset's word wherever it is silent, and under the site's choices. */
final class PresetChoices {
    private static final String REGROUP = "regroup";
    private static final String PIECES = "pieces";
    private static final String PLAIN = "plain";

    private final SiteChoices site;
    private final String name;
    private final Map<String, String> values = new TreeMap<>(WrittenPreset.DEFAULT.choices());

    /** Refuses an unknown preset, and one with a key or value that means nothing. */
    PresetChoices(Catalog catalog, Request request, SiteChoices site) {
        // A preset that is asked for by name is a method of its own, which the site's stages would falsify.
        this.site = request.namesPreset() ? new SiteChoices(Map.of()) : site;
        this.name = this.site.of(Kind.PRESET).orElse(request.preset());
        Provider<Preset> provider;
        try {
            provider = catalog.of(Kind.PRESET).get(name);
        } catch (InputException missing) {
            throw new InputException(missing.getMessage() + source(Kind.PRESET), missing);
        }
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

    /** For a message about a wrong choice of this kind, a sentence that says where it was made, unless that is plain. */
    String source(Kind<?> kind) {
        if (site.of(kind).isPresent()) {
            return " The configuration " + Settings.PID + " asks for that.";
        }
        return kind.equals(Kind.PRESET) || name.equals(WrittenPreset.DEFAULT.id())
                ? ""
                : " The preset " + name + " asks for that.";
    }

    /** The ids of the stages of one kind, in the order in which they run. */
    List<String> stages(Kind<?> kind) {
        String listed = site.of(kind).orElse(values.getOrDefault(kind.name(), ""));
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
