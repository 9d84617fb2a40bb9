package org.blockline.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** One step by which a network was made from what its file holds. Immutable. */
public final class Transformation {
    private final String id;
    private final Map<String, Object> settings;

    private Transformation(String id, Map<String, Object> settings) {
        this.id = id;
        this.settings = settings;
    }

    /** The step of the transform with this id and these settings. */
    public static Transformation of(String id, Map<String, Object> settings) {
        return new Transformation(id, Collections.unmodifiableMap(new LinkedHashMap<>(settings)));
    }

    /** The id of the transform. */
    public String id() {
        return id;
    }

    /** The values in effect by name, each a number, a Boolean or a string. */
    public Map<String, Object> settings() {
        return settings;
    }
}
