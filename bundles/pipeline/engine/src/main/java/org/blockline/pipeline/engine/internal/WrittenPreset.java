package org.blockline.pipeline.engine.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.blockline.pipeline.Preset;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Offer;

/** A preset that is written down, in the engine's resources or the site's configuration, and offered like a service. */
final class WrittenPreset implements Preset, Offer {
    /** The start of a key of the site's configuration that belongs to a preset: {@code preset.NAME.KEY}. */
    private static final String SITE_PREFIX = "preset.";

    private static final String DESCRIPTION = "description";

    static final WrittenPreset DEFAULT = builtIn("default");
    private static final WrittenPreset PAPER = builtIn("paper");

    private final String id;
    private final Map<String, String> choices;
    private final String description;
    private final boolean ofSite;

    private WrittenPreset(String id, Map<String, String> values, boolean ofSite) {
        Map<String, String> rest = new TreeMap<>(values);
        this.id = id;
        this.description = Objects.requireNonNullElse(rest.remove(DESCRIPTION), "A preset of this site.");
        this.choices = Collections.unmodifiableMap(rest);
        this.ofSite = ofSite;
    }

    /** Blockline's own presets and the site's. */
    static List<WrittenPreset> all(Map<String, String> site) {
        Map<String, Map<String, String>> byName = new TreeMap<>();
        for (Map.Entry<String, String> entry : site.entrySet()) {
            String key = entry.getKey();
            int dot = key.indexOf('.', SITE_PREFIX.length());
            if (key.startsWith(SITE_PREFIX) && dot > 0) {
                byName.computeIfAbsent(key.substring(SITE_PREFIX.length(), dot), WrittenPreset::start)
                        .put(key.substring(dot + 1), entry.getValue());
            }
        }
        List<WrittenPreset> presets = new ArrayList<>(List.of(DEFAULT, PAPER));
        for (Map.Entry<String, Map<String, String>> entry : byName.entrySet()) {
            presets.add(new WrittenPreset(entry.getKey(), entry.getValue(), true));
        }
        return presets;
    }

    /** A site's keys for one of our presets amend it. Were they to replace it, its name would stand for another method. */
    private static Map<String, String> start(String id) {
        Map<String, String> values = new TreeMap<>();
        for (WrittenPreset ours : List.of(DEFAULT, PAPER)) {
            if (ours.id.equals(id)) {
                values.putAll(ours.choices);
                values.put(DESCRIPTION, ours.description + " Amended by this site.");
            }
        }
        return values;
    }

    private static WrittenPreset builtIn(String id) {
        Properties properties = new Properties();
        try (InputStream text = WrittenPreset.class.getResourceAsStream("/presets/" + id + ".properties")) {
            properties.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Map<String, String> values = new TreeMap<>();
        for (String key : properties.stringPropertyNames()) {
            values.put(key, properties.getProperty(key));
        }
        return new WrittenPreset(id, values, false);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Map<String, String> choices() {
        return choices;
    }

    @Override
    public boolean isOf(Kind<?> kind) {
        return kind.equals(Kind.PRESET);
    }

    @Override
    public String bundle() {
        return ofSite ? Settings.PID + ".cfg" : "org.blockline.pipeline.engine";
    }

    @Override
    public String origin() {
        return ofSite ? "the configuration " + Settings.PID : bundle();
    }

    /** The site has the last word, and any plug-in may replace one of ours. */
    @Override
    public int ranking() {
        return ofSite ? Integer.MAX_VALUE : Integer.MIN_VALUE;
    }

    @Override
    public boolean withdrawn() {
        return false;
    }

    @Override
    public Object service() {
        return this;
    }
}
