package org.blockline.analysis.portrait.internal;

import java.util.List;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.support.words.Numerals;
import org.jspecify.annotations.Nullable;

/** A node attribute, and whether it holds categories, measurements or ids. */
final class Variable {
    /** A number with no more distinct values than this is a category, as a class or a rating is. */
    private static final int FEW_VALUES = 20;

    /** Whole numbers with up to this many values may still be codes, of departments for one. */
    private static final int MOST_CODES = 1000;

    /** They are codes if knowing the community saves this share of the wrong guesses at a node's value. */
    private static final double CODES_FROM = 1.0 / 3;

    private final Network network;
    private final String name;
    private final Partition communities;

    /** Null for a node without a value or without a community. */
    private final @Nullable String[] texts;

    Variable(Network network, String name, Partition communities) {
        this.network = network;
        this.name = name;
        this.communities = communities;
        this.texts = new String[network.nodeCount()];
        for (int node = 0; node < texts.length; node++) {
            String text = network.nodeAttributes().value(name, node).orElse("");
            texts[node] = text.isBlank() || communities.of(node) == Partition.NONE ? null : text;
        }
    }

    /** The traits whose chance of being an accident is below the level. */
    List<Contrast> contrasts(double level) {
        double[] numbers = numbers();
        if (numbers == null) {
            return categories().contrasts(level);
        }
        Measurements measurements = new Measurements(name, numbers, communities);
        int distinct = measurements.distinct();
        boolean whole = measurements.whole();
        if (distinct == measurements.count() && whole && Ids.likely(name, numbers, network)) {
            return List.of();
        }
        // Among a dozen nodes any number has few values, so they must also repeat.
        if (distinct <= Math.min(FEW_VALUES, measurements.count() / 2) || Ids.namedSo(name)) {
            return categories().contrasts(level);
        }
        if (whole && distinct <= Math.min(MOST_CODES, measurements.count() / 2)) {
            Categories codes = categories();
            if (codes.predictability() >= CODES_FROM) {
                return codes.contrasts(level);
            }
        }
        return measurements.contrasts(level);
    }

    /** The values as numbers, with NaN for none; or null if some value is text. */
    private double @Nullable [] numbers() {
        double[] numbers = new double[texts.length];
        for (int node = 0; node < texts.length; node++) {
            String text = texts[node];
            numbers[node] = text == null ? Double.NaN : Numerals.read(text);
            if (text != null && Double.isNaN(numbers[node]) && !Numerals.isMissing(text)) {
                return null;
            }
        }
        return numbers;
    }

    /** An attribute that only one mode has is judged among the nodes of that mode. */
    private Categories categories() {
        boolean[] inMode = new boolean[2];
        for (int node = 0; node < texts.length; node++) {
            inMode[network.secondMode(node) ? 1 : 0] |= texts[node] != null;
        }
        int[] sizes = new int[communities.count()];
        for (int node = 0; node < texts.length; node++) {
            if (communities.of(node) != Partition.NONE && inMode[network.secondMode(node) ? 1 : 0]) {
                sizes[communities.of(node)]++;
            }
        }
        return new Categories(name, texts, communities, sizes);
    }
}
