package org.blockline.transform.weights.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** The records of one layer. In a network without weights a repeated link counts once, as it does without layers. */
final class LayerRecords {
    private final String name;
    private final int[] records;

    private LayerRecords(String name, int[] records) {
        this.name = name;
        this.records = records;
    }

    /** The layers in the order in which they first appear. */
    static List<LayerRecords> of(Network network, String attribute, Context context) {
        Map<String, IntStream.Builder> byName = new LinkedHashMap<>();
        int nameless = 0;
        for (int record = 0; record < network.recordCount(); record++) {
            String name = layerOf(network, attribute, record);
            nameless += name.isEmpty() ? 1 : 0;
            byName.computeIfAbsent(name, unused -> IntStream.builder()).add(record);
        }
        if (nameless > 0) {
            context.warn(Wording.count(nameless, "link has", "links have") + " nothing in " + Wording.quoted(attribute)
                    + ". Such links count as a layer of their own.");
        }
        return byName.entrySet().stream()
                .map(layer -> {
                    int[] records = layer.getValue().build().toArray();
                    return new LayerRecords(layer.getKey(), network.weighted() ? records : distinct(network, records));
                })
                .toList();
    }

    /** Whether there is more than one layer. */
    static boolean differ(Network network, String attribute) {
        String first = layerOf(network, attribute, 0);
        return IntStream.range(1, network.recordCount())
                .anyMatch(record -> !layerOf(network, attribute, record).equals(first));
    }

    private static String layerOf(Network network, String attribute, int record) {
        return network.linkAttributes().value(attribute, record).orElse("");
    }

    private static int[] distinct(Network network, int[] records) {
        long[] pairs = Arrays.stream(records)
                .mapToLong(record -> pair(network, record))
                .sorted()
                .toArray();
        BitSet seen = new BitSet();
        IntStream.Builder firsts = IntStream.builder();
        for (int record : records) {
            // The search for one value always ends at the same place, though the value repeats.
            int place = Arrays.binarySearch(pairs, pair(network, record));
            if (!seen.get(place)) {
                seen.set(place);
                firsts.add(record);
            }
        }
        return firsts.build().toArray();
    }

    private static long pair(Network network, int record) {
        int source = network.source(record);
        int target = network.target(record);
        boolean arc = network.directed() && !network.mutual(record);
        long ends = arc || source < target
                ? (long) source << Integer.SIZE | target
                : (long) target << Integer.SIZE | source;
        return arc ? ~ends : ends;
    }

    String name() {
        return name;
    }

    int[] records() {
        return records;
    }

    /** The weight that the graph will hold: no loops, and a link among arcs twice. */
    double totalWeight(Network network) {
        return Arrays.stream(records)
                .filter(record -> network.source(record) != network.target(record))
                .mapToDouble(record -> network.weight(record) * (network.directed() && network.mutual(record) ? 2 : 1))
                .filter(weight -> weight > 0 && Double.isFinite(weight))
                .sum();
    }
}
