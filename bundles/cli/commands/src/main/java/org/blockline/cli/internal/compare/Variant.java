package org.blockline.cli.internal.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;

/**
 * One combination of the stages to compare.
 *
 * @param choices the value of each flag that was given, by its name
 * @param name the values that tell it from the other combinations
 */
public record Variant(Arguments arguments, Map<String, String> choices, String name) {
    private static final List<Flag> LISTS = List.of(
            Flag.PRESET, Flag.EFFORT, Flag.OBJECTIVE, Flag.OPTIMIZER, Flag.FILTERS, Flag.BLOCKS, Flag.EXTRACTOR);

    /** Every combination of the listed values, with the last flag changing fastest. */
    public static List<Variant> all(Arguments arguments) {
        List<Variant> variants = List.of(new Variant(arguments, Map.of(), ""));
        for (Flag flag : LISTS) {
            if (arguments.has(flag)) {
                List<String> values = Stream.of(
                                String.join(",", arguments.all(flag)).split(",", -1))
                        .map(String::strip)
                        .distinct()
                        .toList();
                variants = variants.stream()
                        .flatMap(variant -> values.stream().map(value -> variant.with(flag, value, values.size() > 1)))
                        .toList();
            }
        }
        if (variants.size() == 1) {
            Map<String, String> choices = variants.get(0).choices();
            Map<String, String> shown = choices.isEmpty() ? Map.of(Flag.PRESET.key(), "default") : choices;
            return List.of(new Variant(variants.get(0).arguments(), shown, String.join(" ", shown.values())));
        }
        return variants;
    }

    private Variant with(Flag flag, String value, boolean telling) {
        Map<String, String> more = new LinkedHashMap<>(choices);
        more.put(flag.key(), value);
        return new Variant(arguments.with(flag, List.of(value)), more, telling ? (name + " " + value).strip() : name);
    }
}
