package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Wording;

/** The node attributes by which a reader can colour a strip, each reduced to a few classes. */
final class AttributeData {
    /** The first differ most from the communities' first colours, so that the two strips are not confused. */
    private static final int[] CATEGORY_COLOURS = {
        0x0077BB, 0xEECC00, 0x1B1F24, 0xCC3311, 0x33BBEE, 0xFFAABB, 0xBBCC33, 0x663333, 0xEE3377, 0x009988, 0xEE8866,
        0x99DDFF
    };

    /** From low to high, each for an equal share of the nodes. */
    private static final int[] RAMP = {0xFEE391, 0xFEC44F, 0xEC7014, 0xB04104, 0x662506};

    private AttributeData() {}

    /** The attributes that there is room for, those behind the most traits first. */
    static List<String> chosen(Network network, Optional<Detection> detection, int most) {
        Map<String, Integer> uses = new HashMap<>();
        detection.ifPresent(found -> IntStream.range(0, found.count())
                .forEach(community ->
                        found.traits(community).forEach(trait -> uses.merge(trait.attribute(), 1, Integer::sum))));
        return network.nodeAttributes().names().stream()
                .sorted(Comparator.comparingInt(name -> -uses.getOrDefault(name, 0)))
                .limit(most)
                .toList();
    }

    static JsonArray of(Attributes attributes, List<String> names, Listing listing, Workers workers) {
        JsonArray array = new JsonArray();
        for (String name : names) {
            workers.checkCancelled();
            String[] values = new String[listing.size()];
            Arrays.setAll(values, i -> attributes.value(name, listing.node(i)).orElse(""));
            Map<String, Integer> counts = new LinkedHashMap<>();
            Arrays.stream(values)
                    .filter(value -> !value.isEmpty())
                    .forEach(value -> counts.merge(value, 1, Integer::sum));
            boolean number =
                    attributes.type(name) == Attributes.Type.INTEGER || attributes.type(name) == Attributes.Type.REAL;
            JsonObject json =
                    number && counts.size() > CATEGORY_COLOURS.length ? ranges(values) : categories(values, counts);
            json.addProperty("name", name);
            array.add(json);
        }
        return array;
    }

    /** The commonest values, and one class for the rest. */
    private static JsonObject categories(String[] values, Map<String, Integer> counts) {
        List<String> distinct = List.copyOf(counts.keySet());
        List<String> names = Arrays.stream(Ranking.best(
                        0, distinct.size(), CATEGORY_COLOURS.length, i -> counts.getOrDefault(distinct.get(i), 0)))
                .mapToObj(distinct::get)
                .sorted(Comparator.comparingDouble(AttributeData::number).thenComparing(Comparator.naturalOrder()))
                .toList();
        List<String> labels = new ArrayList<>(names);
        if (distinct.size() > names.size()) {
            labels.add(Wording.count(distinct.size() - names.size(), "other value", "other values"));
        }
        return classes(
                values.length,
                i -> values[i].isEmpty() ? -1 : names.contains(values[i]) ? names.indexOf(values[i]) : names.size(),
                labels,
                group -> group < names.size() ? CATEGORY_COLOURS[group] : Palette.NEUTRAL);
    }

    private static JsonObject ranges(String[] values) {
        double[] numbers =
                Arrays.stream(values).mapToDouble(AttributeData::number).toArray();
        double[] sorted =
                Arrays.stream(numbers).filter(Double::isFinite).sorted().toArray();
        double[] tops = IntStream.rangeClosed(1, sorted.length == 0 ? 0 : RAMP.length)
                .mapToDouble(step -> sorted[(int) ((sorted.length - 1L) * step / RAMP.length)])
                .distinct()
                .toArray();
        List<String> labels = IntStream.range(0, tops.length)
                .mapToObj(group -> "up to " + Words.rounded(tops[group], 4))
                .toList();
        return classes(
                values.length,
                i -> {
                    int found = Arrays.binarySearch(tops, numbers[i]);
                    return !Double.isFinite(numbers[i]) ? -1 : found >= 0 ? found : -found - 1;
                },
                labels,
                group -> RAMP[group * (RAMP.length - 1) / Math.max(1, tops.length - 1)]);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** In the form of the known groups. */
    private static JsonObject classes(
            int nodes, IntUnaryOperator classOf, List<String> labels, IntUnaryOperator colours) {
        JsonObject json = new JsonObject();
        json.add("group", Packed.steps(nodes, classOf));
        json.add("names", Packed.texts(labels.size(), labels::get));
        json.add("colours", Packed.counts(labels.size(), colours));
        return json;
    }
}
