package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockline.model.InputException;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Stage;

/** Which stages a request and its preset choose. Those of the preset need be installed only once they are asked for. */
final class Selection {
    /** The stages that carry out options of a request. */
    private static final String EXACT_COUNT = "exact-count";

    private static final String OVERLAP = "overlap";
    private static final String CONSENSUS = "consensus";
    private static final String STABILITY = "stability";
    private static final String INITIAL = "initial";
    private static final String WITHIN = "within";
    private static final String FIXED = "fixed";
    private static final String IDENTITIES = "identities";
    private static final String MIN_SIZE = "min-size";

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
        addSteering(request);
        if (request.communities().isPresent()) {
            add(Kind.REFINER, EXACT_COUNT);
        }
        if (request.overlap()) {
            add(Kind.ANALYSIS, OVERLAP);
        }
    }

    private void addSteering(Request request) {
        if (request.consensus().isPresent()) {
            add(Kind.REFINER, CONSENSUS);
        }
        if (request.initial().isPresent()) {
            add(Kind.REFINER, request.within().isPresent() ? WITHIN : INITIAL);
        }
        if (request.fixed().isPresent()) {
            add(Kind.REFINER, FIXED);
        }
        if (request.minSize().isPresent()) {
            add(Kind.REFINER, MIN_SIZE);
        }
        if (ids(Kind.REFINER).contains(CONSENSUS)) {
            add(Kind.ANALYSIS, STABILITY);
        }
        if (request.initial().isPresent() || request.fixed().isPresent()) {
            add(Kind.ANALYSIS, IDENTITIES);
        }
    }

    /** The request's settings, with those through which its options reach their stages. */
    static Map<String, String> settings(Request request) {
        Map<String, String> settings = new LinkedHashMap<>(request.settings());
        if (request.communities().isPresent()) {
            settings.put(
                    EXACT_COUNT + ".communities",
                    Integer.toString(request.communities().getAsInt()));
        }
        Transforms.addOptions(request, settings);
        if (request.consensus().isPresent()) {
            settings.put(
                    CONSENSUS + ".runs", Integer.toString(request.consensus().getAsInt()));
        }
        if (request.within().isPresent()) {
            settings.put(WITHIN + ".community", request.within().get());
        }
        if (request.minSize().isPresent()) {
            settings.put(MIN_SIZE + ".nodes", Integer.toString(request.minSize().getAsInt()));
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
                boolean ofAnOption = id.equals(EXACT_COUNT) || id.equals(OVERLAP);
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
