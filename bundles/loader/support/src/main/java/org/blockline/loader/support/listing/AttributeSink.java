package org.blockline.loader.support.listing;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;

/** Passes values on to a network's attributes, with one string for each value that repeats. */
public final class AttributeSink {
    private static final int MAX_ATTRIBUTES = 10_000;
    private static final int SHARED_VALUES = 1 << 12;

    private final Map<String, Boolean> numeric = new LinkedHashMap<>();
    private final Map<String, String> shared = new HashMap<>();
    private final Attributes.Builder attributes;
    private final String file;

    public AttributeSink(Attributes.Builder attributes, String file) {
        this.attributes = attributes;
        this.file = file;
    }

    /** Sets a value, unless it stands for a missing one. */
    public void set(int row, String name, Value value, long line) {
        if (value.isMissing()) {
            return;
        }
        numeric.merge(name, value.isNumber(), Boolean::logicalAnd);
        if (numeric.size() > MAX_ATTRIBUTES) {
            throw InputException.at(
                    file, line, "more than " + MAX_ATTRIBUTES + " attributes, which is the limit. Leave some out.");
        }
        if (shared.size() < SHARED_VALUES) {
            shared.putIfAbsent(value.text(), value.text());
        }
        attributes.set(row, name, value.type(), shared.getOrDefault(value.text(), value.text()));
    }

    List<String> names() {
        return List.copyOf(numeric.keySet());
    }

    boolean isNumeric(String name) {
        return numeric.getOrDefault(name, false);
    }
}
