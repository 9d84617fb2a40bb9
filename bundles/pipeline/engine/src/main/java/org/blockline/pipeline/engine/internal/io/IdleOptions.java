package org.blockline.pipeline.engine.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.pipeline.Request;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** The warnings for options that have no effect on the input at hand. */
final class IdleOptions {
    /** The read options that only a loader can act on. */
    private static final List<Setting<String>> OF_LOADERS = List.of(
            ReadOptions.ENCODING,
            ReadOptions.SHEET,
            ReadOptions.SOURCE,
            ReadOptions.TARGET,
            ReadOptions.WEIGHT,
            ReadOptions.TIME,
            ReadOptions.HEADER);

    private IdleOptions() {}

    /** An option that the loader never asked for had no effect, whichever loader it is. */
    static List<String> inReading(Context options, Set<Setting<?>> consulted, String file) {
        List<String> warnings = new ArrayList<>();
        for (Setting<String> option : OF_LOADERS) {
            String value = options.get(option);
            if (!value.equals(option.defaultValue()) && !consulted.contains(option)) {
                boolean denied = option.equals(ReadOptions.HEADER) && value.equals("no");
                warnings.add((denied ? "--no-" : "--") + option.name() + " has no effect on " + file
                        + ": its format has no use for it.");
            }
        }
        return warnings;
    }

    /** The options that would change a network, where it is already as they ask. */
    static List<String> inPreparing(Request request, Network read, Graph graph, int components) {
        List<String> warnings = new ArrayList<>();
        if (request.largestComponent() && components == 1) {
            warnings.add("--largest-component has no effect: the network is in one piece.");
        }
        // The transforms have had the other options already.
        if (!read.transformations().isEmpty()) {
            return warnings;
        }
        if (request.unweighted() && !read.weighted() && read.weightFault().isEmpty()) {
            warnings.add("--unweighted has no effect: the links have no weights.");
        }

        if (request.repeats().isPresent() && graph.cleaning().repeats() == 0) {
            warnings.add("--repeats has no effect: no link is repeated.");
        }
        return warnings;
    }

    static Optional<String> ofDirection(Request request, Network read) {
        String kind = read.directed() ? "directed" : "undirected";
        return request.directed()
                .filter(directed -> directed == read.directed())
                .map(same -> "--" + kind + " has no effect: the network is read as " + kind + " anyway.");
    }
}
