package org.blockline.loader.support.listing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** The attributes of the link records, among which it finds the weights and the times. */
final class LinkValues {
    private static final String WEIGHT = "weight";
    private static final String TIME = "time";

    /** The name for weights in Newman's GML, in Gephi's, and in D3. */
    private static final String VALUE = "value";

    private static final List<String> TIME_NAMES = List.of(TIME, "timestamp", "datetime", "date", "start", "year", "t");
    private static final List<String> NEVER_WEIGHTS =
            List.of("id", "key", "suid", "index", "root_index", "label", "start", "end", "layer");

    private final NetworkBuilder network;
    private final String file;
    private final AttributeSink attributes;
    private final WeightColumn weights;
    private final WeightColumn spareWeights;
    private final String chosenWeight;
    private final boolean timed;
    private String timeName;
    private boolean anyTime;

    LinkValues(NetworkBuilder network, String file, Context context) {
        this.network = network;
        this.file = file;
        this.attributes = new AttributeSink(network.linkAttributes(), file);
        this.weights = new WeightColumn(file);
        this.spareWeights = new WeightColumn(file);
        this.chosenWeight = context.get(ReadOptions.WEIGHT);
        this.timed = context.get(ReadOptions.TIMED);
        this.timeName = context.get(ReadOptions.TIME);
    }

    boolean hasAttributes() {
        return !attributes.names().isEmpty();
    }

    void setWeight(int record, String text, long line) {
        if (chosenWeight.isEmpty() || chosenWeight.equalsIgnoreCase(WEIGHT)) {
            weights.set(record, text, line);
        } else {
            attributes.set(record, WEIGHT, Value.guess(text), line);
        }
    }

    void set(int record, Map<String, Value> values, long line) {
        String weight = spelling(values, chosenWeight.isEmpty() ? WEIGHT : chosenWeight);
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            String name = entry.getKey();
            if (name.equals(weight)) {
                weights.set(record, entry.getValue().text(), line);
            } else if (chosenWeight.isEmpty() && name.equals(VALUE)) {
                spareWeights.set(record, entry.getValue().text(), line);
            }
            boolean keptElsewhere =
                    (name.equals(weight) && name.equalsIgnoreCase(WEIGHT)) || (timed && name.equals(TIME));
            if (!keptElsewhere) {
                attributes.set(record, name, entry.getValue(), line);
            }
        }
        if (timed) {
            setTime(record, values, line);
        }
    }

    private void setTime(int record, Map<String, Value> values, long line) {
        if (timeName.isEmpty()) {
            timeName = TIME_NAMES.stream()
                    .map(name -> spelling(values, name))
                    .filter(values::containsKey)
                    .findFirst()
                    .orElse("");
            if (!timeName.isEmpty() && !timeName.equalsIgnoreCase(TIME)) {
                network.note(
                        "The times were taken from " + Wording.quoted(timeName) + "; --time names another attribute.");
            }
        }
        Value time = values.get(spelling(values, timeName));
        if (time != null) {
            attributes.set(record, TIME, Value.ofText(time.text().strip()), line);
            anyTime = true;
        }
    }

    /** The name as it stands among the values, in whatever case. */
    static String spelling(Map<String, Value> values, String name) {
        if (!values.containsKey(name)) {
            for (String candidate : values.keySet()) {
                if (candidate.equalsIgnoreCase(name)) {
                    return candidate;
                }
            }
        }
        return name;
    }

    /** The weights, if there are any. What was assumed goes into the network's notes. */
    double @Nullable [] finish(int records, boolean weightsAreOptional, Context context) {
        if (timed && !anyTime && records > 0) {
            throw absent(timeName.isEmpty() ? "no times" : "no attribute " + Wording.quoted(timeName), "--time");
        }
        if (weights.given() > 0) {
            return weights.finish(records, weightsAreOptional && chosenWeight.isEmpty(), network, context);
        } else if (!chosenWeight.isEmpty() && records > 0) {
            throw absent("no attribute " + Wording.quoted(chosenWeight), "--weight");
        } else if (spareWeights.mostlyNumbers()) {
            network.note("The link attribute \"value\" gives the weights, unless --weight names another or"
                    + " --unweighted is given.");
            return spareWeights.finish(records, false, network, context);
        }
        List<String> numeric = attributes.names().stream()
                .filter(name -> attributes.isNumeric(name) && !name.equalsIgnoreCase(timeName))
                .filter(name -> !NEVER_WEIGHTS.contains(name.toLowerCase(Locale.ROOT)) && !Weights.smallIsStrong(name))
                .toList();
        if (!numeric.isEmpty()) {
            network.note(
                    "The links were read without weights; --weight takes them from " + Wording.listed(numeric) + ".");
        }
        return null;
    }

    private InputException absent(String what, String flag) {
        return new InputException("The links of " + file + " have " + what + ". "
                + (hasAttributes()
                        ? flag + " takes one of " + Wording.listed(attributes.names()) + "."
                        : "They have no attributes that " + flag + " could name."));
    }
}
