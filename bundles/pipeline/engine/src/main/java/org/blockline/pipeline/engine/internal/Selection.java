package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockline.method.Options;
import org.blockline.model.InputException;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Stage;

/** Which stages a request and its preset choose. Those of the preset need be installed only once they are asked for. */
final class Selection {
    /** The kinds of which a run takes any number. */
    private static final List<Kind<?>> CHAINED = List.of(Kind.FILTER, Kind.REFINER, Kind.ANALYSIS);

    /** The kinds that a partitioner stands in for. */
    private static final List<Kind<?>> BLOCK_STAGES = List.of(Kind.FILTER, Kind.BLOCKS, Kind.EXTRACTOR, Kind.REFINER);

    private final Catalog catalog;
    private final Map<Kind<?>, List<String>> ids = new HashMap<>();
    private final Set<String> requested;
    private final PresetChoices preset;

    /** Refuses a request for a stage that is not there. */
    Selection(Catalog catalog, PresetChoices preset, Request request) {
        this.catalog = catalog;
        this.preset = preset;
        this.requested = request.stages().keySet();
        for (Kind<?> kind : Kind.METHOD) {
            choose(kind, preset.stages(kind));
        }
        for (Map.Entry<String, List<String>> entry : request.stages().entrySet()) {
            if (!entry.getKey().equals(Kind.TRANSFORM.name())) {
                Kind<?> kind = kindNamed(entry.getKey());
                choose(kind, entry.getValue());
                all(kind);
            }
        }
        Contradictions.refuse(request, partitions());
        for (Options.Carrier carrier : Options.carriers(request)) {
            add(kindNamed(carrier.kind()), carrier.id());
        }
    }

    /** The request's settings, with those through which its options reach their stages. */
    static Map<String, String> settings(Request request) {
        Map<String, String> settings = new LinkedHashMap<>(request.settings());
        for (Options.Carrier carrier : Options.carriers(request)) {
            settings.putAll(carrier.settings());
        }
        for (Options.Carrier carrier : Options.transforms(request)) {
            carrier.settings().forEach(settings::putIfAbsent);
        }
        return settings;
    }

    private void choose(Kind<?> kind, List<String> chosen) {
        if (!CHAINED.contains(kind) && chosen.size() != 1 && !(chosen.isEmpty() && kind.equals(Kind.PARTITIONER))) {
            throw new InputException("A run takes one " + kind.noun() + ", not " + chosen.size() + "." + source(kind));
        }
        ids.put(kind, chosen);
    }

    /** Whoever did not type a wrong choice must be told where it is. */
    private String source(Kind<?> kind) {
        return requested.contains(kind.name()) ? "" : preset.source(kind);
    }

    private void add(Kind<?> kind, String id) {
        List<String> more = new ArrayList<>(ids(kind));
        if (!more.contains(id)) {
            more.add(id);
        }
        ids.put(kind, more);
    }

    private static Kind<?> kindNamed(String name) {
        for (Kind<?> kind : Kind.METHOD) {
            if (kind.name().equals(name)) {
                return kind;
            }
        }
        throw new InputException("There is no kind of stage '" + name + "' to choose. Choose from: transform, "
                + Kind.METHOD.stream().map(Kind::name).collect(Collectors.joining(", ")) + ".");
    }

    private List<String> ids(Kind<?> kind) {
        return ids.getOrDefault(kind, List.of());
    }

    /** Whether a partitioner gives the communities. */
    boolean partitions() {
        return !ids(Kind.PARTITIONER).isEmpty();
    }

    /** A warning for each kind of stage that the request chose although a partitioner stands in for it. */
    List<String> wasted() {
        List<String> warnings = new ArrayList<>();
        for (Kind<?> kind : BLOCK_STAGES) {
            if (partitions() && requested.contains(kind.name())) {
                warnings.add("The choice of " + kind.noun() + " has no effect: the partitioner "
                        + ids(Kind.PARTITIONER).get(0) + " gives the communities, and its answer is not changed.");
            }
        }
        return warnings;
    }

    <T extends Stage> Provider<T> one(Kind<T> kind) {
        return all(kind).get(0);
    }

    /** The chosen stages of a kind, in the order in which they run. */
    <T extends Stage> List<Provider<T>> all(Kind<T> kind) {
        List<Provider<T>> providers = new ArrayList<>();
        for (String id : ids(kind)) {
            try {
                providers.add(catalog.of(kind).get(id));
            } catch (InputException missing) {
                boolean ofAnOption = !preset.stages(kind).contains(id);
                throw ofAnOption ? missing : new InputException(missing.getMessage() + source(kind), missing);
            }
        }
        return providers;
    }

    /** The stages of a detection, in the order in which they run. */
    List<Provider<?>> method() {
        List<Provider<?>> stages = new ArrayList<>();
        for (Kind<?> kind : Kind.METHOD) {
            if (!(partitions() && BLOCK_STAGES.contains(kind))) {
                stages.addAll(all(kind));
            }
        }
        return stages;
    }
}
