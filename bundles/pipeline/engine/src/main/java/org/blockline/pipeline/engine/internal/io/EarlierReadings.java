package org.blockline.pipeline.engine.internal.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.stage.Context;

/** Tables that are refused today as ambiguous were once read by a guess. A result that was saved then shows which. */
final class EarlierReadings {
    private EarlierReadings() {}

    /** The reading that gives exactly the nodes of the saved result, if there is one. */
    static Optional<Network> behind(Network saved, Context options, Function<Context, Optional<Network>> read) {
        if (!saved.nodeAttributes().names().containsAll(List.of("community", "position"))) {
            return Optional.empty();
        }
        Map<String, Context> readings = new LinkedHashMap<>();
        for (int source = 1; source <= 2 && options.get(ReadOptions.SOURCE).isEmpty(); source++) {
            String flags = "--source " + source + " --target " + (source + 1);
            Context ends = options.with(ReadOptions.SOURCE, Integer.toString(source))
                    .with(ReadOptions.TARGET, Integer.toString(source + 1));
            readings.put(flags + " --header", ends.with(ReadOptions.HEADER, "yes"));
            readings.put(flags + " --no-header", ends.with(ReadOptions.HEADER, "no"));
        }
        readings.put("--bipartite", options.with(ReadOptions.BIPARTITE, true));
        Set<String> ids = ids(saved);
        return readings.entrySet().stream()
                .flatMap(reading -> read
                        .apply(reading.getValue())
                        .filter(network -> ids(network).equals(ids))
                        .map(network -> network.withNote(network.name() + " was read as with " + reading.getKey()
                                + ", which gives the nodes of " + saved.name() + "."))
                        .stream())
                .findFirst();
    }

    private static Set<String> ids(Network network) {
        return IntStream.range(0, network.nodeCount()).mapToObj(network::id).collect(Collectors.toSet());
    }
}
