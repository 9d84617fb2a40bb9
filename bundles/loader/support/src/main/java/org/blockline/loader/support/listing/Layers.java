package org.blockline.loader.support.listing;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;

/** The layers or relations of the link records. If there are several, they become the link attribute {@code layer}. */
final class Layers {
    private static final String ATTRIBUTE = "layer";

    /** The name that holds from each record on. */
    private final NavigableMap<Integer, String> runs = new TreeMap<>();

    private final Map<String, String> names = new HashMap<>();
    private String ownAttribute = "";

    void start(String name, int record) {
        if (!name.equals(of(record))) {
            runs.put(record, names.computeIfAbsent(name, same -> same));
        }
    }

    void alsoAs(String attribute) {
        ownAttribute = attribute;
    }

    String of(int record) {
        Map.Entry<Integer, String> run = runs.floorEntry(record);
        return run == null ? "" : run.getValue();
    }

    /** Describes the records that are kept, which close up. */
    void giveTo(Attributes.Builder attributes, int count, IntPredicate kept) {
        boolean several = names.size() > (names.containsKey("") ? 2 : 1);
        int[] records =
                IntStream.range(0, names.isEmpty() ? 0 : count).filter(kept).toArray();
        for (int record = 0; record < records.length; record++) {
            String name = of(records[record]);
            if (!name.isEmpty() && !ownAttribute.isEmpty()) {
                attributes.set(record, ownAttribute, Attributes.Type.TEXT, name);
            }
            if (!name.isEmpty() && several) {
                attributes.set(record, ATTRIBUTE, Attributes.Type.TEXT, name);
            }
        }
    }
}
