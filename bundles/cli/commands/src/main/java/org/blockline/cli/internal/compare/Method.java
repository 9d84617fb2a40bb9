package org.blockline.cli.internal.compare;

import java.util.LinkedHashMap;
import java.util.Map;
import org.blockline.result.Recipe;

/** A variant with its row for each network. */
final class Method {
    private final Map<Subject, Row> rows = new LinkedHashMap<>();
    private Variant variant;

    Method(Variant variant) {
        this.variant = variant;
    }

    Variant variant() {
        return variant;
    }

    /** Forgets the choices that had no effect on a run. */
    void ranAs(Recipe recipe) {
        variant = variant.asRun(recipe);
    }

    Row on(Subject subject) {
        return rows.computeIfAbsent(subject, unused -> new Row(subject, this));
    }
}
