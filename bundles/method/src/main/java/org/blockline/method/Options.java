package org.blockline.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.blockline.loader.ReadOptions;
import org.blockline.pipeline.Request;
import org.blockline.stage.Context;

/** Which stages carry out the options of a request, such as a number of communities. A plug-in may replace any by its id. */
public final class Options {
    /**
     * A stage that an option adds to a run.
     *
     * @param settings those through which the option's value reaches it, by {@code ID.NAME}
     */
    public record Carrier(String kind, String id, Map<String, String> settings) {}

    private Options() {}

    /** The refiners and analyses, in the order in which they run. */
    public static List<Carrier> carriers(Request request) {
        List<Carrier> carriers = new ArrayList<>();
        request.consensus().ifPresent(runs -> carriers.add(carrier("refiner", "consensus", "runs", runs)));
        if (request.initial().isPresent()) {
            carriers.add(request.within()
                    .map(community -> carrier("refiner", "within", "community", community))
                    .orElse(carrier("refiner", "initial")));
        }
        request.fixed().ifPresent(groups -> carriers.add(carrier("refiner", "fixed")));
        request.minSize().ifPresent(nodes -> carriers.add(carrier("refiner", "min-size", "nodes", nodes)));
        request.communities().ifPresent(count -> carriers.add(carrier("refiner", "exact-count", "communities", count)));
        request.consensus().ifPresent(runs -> carriers.add(carrier("analysis", "stability")));
        if (request.initial().isPresent() || request.fixed().isPresent()) {
            carriers.add(carrier("analysis", "identities"));
        }
        if (request.overlap()) {
            carriers.add(carrier("analysis", "overlap"));
        }
        return carriers;
    }

    /** The transforms, which run in an order of their own. */
    public static List<Carrier> transforms(Request request) {
        List<Carrier> carriers = new ArrayList<>();
        Context options = request.readOptions();
        request.negative().ifPresent(choice -> carriers.add(carrier("transform", "negative", "links", choice)));
        request.neighbours().ifPresent(count -> carriers.add(carrier("transform", "neighbours", "k", count)));
        if (options.get(ReadOptions.POINTS)) {
            carriers.add(carrier("transform", "neighbours"));
        }
        if (options.get(ReadOptions.DISTANCES)) {
            carriers.add(carrier("transform", "distances"));
        }
        if (!options.get(ReadOptions.LAYER).isEmpty()) {
            carriers.add(carrier("transform", "layers"));
        }
        return carriers;
    }

    private static Carrier carrier(String kind, String id) {
        return new Carrier(kind, id, Map.of());
    }

    private static Carrier carrier(String kind, String id, String setting, Object value) {
        return new Carrier(kind, id, Map.of(id + "." + setting, value.toString()));
    }
}
