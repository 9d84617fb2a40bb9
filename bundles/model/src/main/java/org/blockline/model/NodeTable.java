package org.blockline.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The nodes of a {@link Network}. Ids come from a function, so that a million numeric ids need no strings. */
final class NodeTable {
    final int count;
    final IntFunction<String> ids;
    final BitSet secondMode;
    final Attributes attributes;
    final @Nullable Points points;
    private final List<@Nullable String> labels;
    private List<Map<String, Integer>> numbersByMode = List.of();

    NodeTable(
            int count,
            IntFunction<String> ids,
            List<@Nullable String> labels,
            BitSet secondMode,
            Attributes attributes,
            @Nullable Points points) {
        this.count = count;
        this.ids = ids;
        this.labels = labels;
        this.secondMode = secondMode;
        this.attributes = attributes;
        this.points = points;
    }

    boolean twoMode() {
        return !secondMode.isEmpty();
    }

    String label(int node) {
        String label = node < labels.size() ? labels.get(node) : null;
        return label == null ? ids.apply(node) : label;
    }

    /** The index is made at the first call, since most runs never ask. */
    synchronized OptionalInt find(String id, boolean second) {
        if (numbersByMode.isEmpty()) {
            List<Map<String, Integer>> numbers = List.of(new HashMap<>(), new HashMap<>());
            for (int node = 0; node < count; node++) {
                numbers.get(secondMode.get(node) ? 1 : 0).put(ids.apply(node), node);
            }
            numbersByMode = numbers;
        }
        Integer node = numbersByMode.get(second ? 1 : 0).get(id);
        return node == null ? OptionalInt.empty() : OptionalInt.of(node);
    }

    NodeTable withSecondMode(BitSet second) {
        return new NodeTable(count, ids, labels, second, attributes, points);
    }

    NodeTable withData(List<@Nullable String> newLabels, Attributes newAttributes) {
        return new NodeTable(count, ids, newLabels, secondMode, newAttributes, points);
    }

    NodeTable withPoints(Points newPoints) {
        return new NodeTable(count, ids, labels, secondMode, attributes, newPoints);
    }

    NodeTable plus(List<String> more) {
        IntFunction<String> known = ids;
        int first = count;
        IntFunction<String> all = i -> i < first ? known.apply(i) : more.get(i - first);
        return new NodeTable(count + more.size(), all, labels, secondMode, attributes, points);
    }

    NodeTable select(int[] kept) {
        List<@Nullable String> keptLabels = new ArrayList<>();
        BitSet second = new BitSet();
        for (int i = 0; i < kept.length; i++) {
            second.set(i, secondMode.get(kept[i]));
            if (kept[i] < labels.size()) {
                keptLabels.add(labels.get(kept[i]));
            }
        }
        IntFunction<String> allIds = ids;
        return new NodeTable(
                kept.length,
                i -> allIds.apply(kept[i]),
                keptLabels,
                second,
                attributes.select(kept),
                points == null ? null : points.select(kept));
    }
}
