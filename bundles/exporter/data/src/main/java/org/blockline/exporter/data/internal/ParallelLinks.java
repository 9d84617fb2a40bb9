package org.blockline.exporter.data.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.support.export.Column;

/** GEXF 1.3 allows several edges between two nodes only if they differ in their kind. */
final class ParallelLinks {
    private ParallelLinks() {}

    /** For each link that has a parallel one: its layer, or else "link", with a number where that comes again. */
    static IntFunction<Optional<String>> kinds(AnnotatedNetwork annotated) {
        Optional<Column> layers = annotated.linkData().stream()
                .filter(column -> column.name().equalsIgnoreCase("layer"))
                .findFirst();
        long[] pairs = IntStream.range(0, annotated.links().rows())
                .mapToLong(link -> hash(ends(annotated, link)))
                .sorted()
                .toArray();
        Map<List<String>, List<Integer>> alike = new HashMap<>();
        for (int link = 0; link < pairs.length; link++) {
            // Only links whose hash comes twice are kept, so a large simple network needs no map.
            List<String> ends = ends(annotated, link);
            if (comesTwice(pairs, hash(ends))) {
                alike.computeIfAbsent(ends, unused -> new ArrayList<>()).add(link);
            }
        }
        Map<Integer, String> kinds = new HashMap<>();
        alike.values().stream().filter(links -> links.size() > 1).forEach(links -> {
            Map<String, Integer> uses = new HashMap<>();
            for (int link : links) {
                String layer = layers.map(column -> column.at(link)).orElse("link");
                int use = uses.merge(layer, 1, Integer::sum);
                kinds.put(link, use == 1 ? layer : layer + " (" + use + ")");
            }
        });
        return link -> Optional.ofNullable(kinds.get(link));
    }

    private static List<String> ends(AnnotatedNetwork annotated, int link) {
        String source = annotated.source(link);
        String target = annotated.target(link);
        return annotated.network().directed() || source.compareTo(target) < 0
                ? List.of(source, target)
                : List.of(target, source);
    }

    private static long hash(List<String> ends) {
        return ((long) ends.get(0).hashCode() << Integer.SIZE) + ends.get(1).hashCode();
    }

    private static boolean comesTwice(long[] sorted, long value) {
        int at = Arrays.binarySearch(sorted, value);
        return (at > 0 && sorted[at - 1] == value) || (at + 1 < sorted.length && sorted[at + 1] == value);
    }
}
