package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockline.model.InputException;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Stage;

/** Which stages a request and its preset choose. Those of the preset need be installed only once they are asked for. */
final class Selection {
    private final Catalog catalog;
    private final Map<String, List<String>> ids;

    /** Refuses a request for a stage that is not there. */
    Selection(Catalog catalog, Preset preset, Map<String, List<String>> requested) {
        this.catalog = catalog;
        this.ids = new HashMap<>(preset.stages());
        ids.putAll(requested);
        for (Map.Entry<String, List<String>> entry : requested.entrySet()) {
            Kind<?> kind = kindNamed(entry.getKey());
            if (!kind.equals(Kind.FILTER) && entry.getValue().size() != 1) {
                throw new InputException("A run takes one " + kind.noun() + ", not "
                        + entry.getValue().size() + ".");
            }
            all(kind);
        }
    }

    private static Kind<?> kindNamed(String name) {
        for (Kind<?> kind : Kind.METHOD) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new InputException("There is no kind of stage '" + name + "' to choose. Choose from: "
                + Kind.METHOD.stream().map(Kind::name).collect(Collectors.joining(", ")) + ".");
    }

    <T extends Stage> Provider<T> one(Kind<T> kind) {
        return all(kind).get(0);
    }

    /** The chosen stages of a kind, in the order in which they run. */
    <T extends Stage> List<Provider<T>> all(Kind<T> kind) {
        List<Provider<T>> providers = new ArrayList<>();
        for (String id : ids.getOrDefault(kind.name(), List.of())) {
            providers.add(catalog.of(kind).get(id));
        }
        return providers;
    }
}
