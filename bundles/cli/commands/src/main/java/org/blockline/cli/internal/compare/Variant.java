package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.model.InputException;
import org.blockline.result.Recipe;

/** One combination of the stages and settings to compare. */
public final class Variant {
    static final String NONE = "none";

    private static final List<Flag> LISTS = List.of(
            Flag.PRESET,
            Flag.EFFORT,
            Flag.TRANSFORMS,
            Flag.OBJECTIVE,
            Flag.OPTIMIZER,
            Flag.PARTITIONER,
            Flag.FILTERS,
            Flag.BLOCKS,
            Flag.EXTRACTOR,
            Flag.REFINERS,
            Flag.CRITERION);

    /** These have no say in a partitioner's communities. */
    private static final List<Flag> IDLE_BESIDE_A_PARTITIONER =
            LISTS.subList(LISTS.indexOf(Flag.FILTERS), LISTS.size());

    private final Arguments arguments;
    private final List<Choice> choices;

    /**
     * One value of a list.
     *
     * @param key the flag's name, or the setting's for a sweep
     * @param telling whether the list has other values
     */
    private record Choice(Flag flag, String key, String value, boolean telling) {
        String word() {
            return flag == Flag.SWEEP || value.equals(NONE) ? key + "=" + value : value;
        }

        /** Having no partitioner is the usual case, and a swept setting names its stage already. */
        boolean goesWithoutSaying(List<Choice> shown) {
            return (flag == Flag.PARTITIONER && value.equals(NONE))
                    || (flag != Flag.SWEEP
                            && shown.stream()
                                    .anyMatch(other -> other.flag() == Flag.SWEEP
                                            && stageOf(other.key()).equals(value)));
        }

        boolean isIdleIn(Recipe recipe) {
            boolean partitions = partitioner(recipe).isPresent();
            if (flag != Flag.SWEEP) {
                return partitions && IDLE_BESIDE_A_PARTITIONER.contains(flag);
            }
            return recipe.steps().stream()
                    .filter(step -> !(partitions && step.kind().equals(Flag.CRITERION.key())))
                    .noneMatch(step -> step.id().equals(stageOf(key)));
        }
    }

    private Variant(Arguments arguments, List<Choice> choices) {
        this.arguments = arguments;
        this.choices = choices;
    }

    /** Every combination of the listed values, with the last list changing fastest. */
    public static List<Variant> all(Arguments arguments) {
        List<Variant> variants = List.of(new Variant(arguments, List.of()));
        for (Flag flag : LISTS) {
            if (arguments.has(flag)) {
                variants = crossed(variants, flag, flag.key(), String.join(",", arguments.all(flag)));
            }
        }
        for (Map.Entry<String, String> sweep : sweeps(arguments).entrySet()) {
            variants = crossed(variants, Flag.SWEEP, sweep.getKey(), sweep.getValue());
        }
        return variants;
    }

    /** The list of values for each swept {@code ID.NAME}. */
    public static Map<String, String> sweeps(Arguments arguments) {
        Map<String, String> sweeps = new LinkedHashMap<>();
        for (String sweep : arguments.all(Flag.SWEEP)) {
            int equals = sweep.indexOf('=');
            if (equals < 0 || sweep.lastIndexOf('.', equals) < 1) {
                throw new InputException("--sweep takes ID.NAME=V,V,V, not '" + sweep
                        + "'. The command blockline services lists the settings.");
            }
            String key = sweep.substring(0, equals);
            if (arguments.all(Flag.SET).stream().anyMatch(setting -> setting.startsWith(key + "="))) {
                throw new InputException("--set and --sweep both give " + key + ". Keep one.");
            }
            sweeps.merge(key, sweep.substring(equals + 1), (earlier, more) -> earlier + "," + more);
        }
        return sweeps;
    }

    /** The id in {@code ID.NAME} or {@code KIND.ID.NAME}. */
    public static String stageOf(String setting) {
        String owner = setting.substring(0, setting.lastIndexOf('.'));
        return owner.substring(owner.lastIndexOf('.') + 1);
    }

    static Optional<String> partitioner(Recipe recipe) {
        return recipe.steps().stream()
                .filter(step -> step.kind().equals(Flag.PARTITIONER.key()))
                .map(Recipe.Step::id)
                .findFirst();
    }

    private static List<Variant> crossed(List<Variant> variants, Flag flag, String key, String list) {
        List<String> values =
                Stream.of(list.split(",", -1)).map(String::strip).distinct().toList();
        return variants.stream()
                .flatMap(variant ->
                        values.stream().map(value -> variant.with(new Choice(flag, key, value, values.size() > 1))))
                .toList();
    }

    private Variant with(Choice choice) {
        List<Choice> more = new ArrayList<>(choices);
        more.add(choice);
        if (choice.flag() != Flag.SWEEP) {
            return new Variant(arguments.with(choice.flag(), List.of(choice.value())), more);
        }
        List<String> settings = new ArrayList<>(arguments.all(Flag.SET));
        settings.add(choice.key() + "=" + choice.value());
        return new Variant(arguments.with(Flag.SET, settings), more);
    }

    /** The same variant without the choices that had no effect on this run of it. */
    Variant asRun(Recipe recipe) {
        return new Variant(
                arguments,
                choices.stream().filter(choice -> !choice.isIdleIn(recipe)).toList());
    }

    /** Whether the other makes all of these choices, and so differs at most in what has no effect. */
    boolean covers(Variant other) {
        return other.choices.containsAll(choices);
    }

    public Arguments arguments() {
        return arguments;
    }

    /** The value of each flag or swept setting, by its name. */
    Map<String, String> choices() {
        Map<String, String> values = new LinkedHashMap<>();
        choices.forEach(choice -> values.put(choice.key(), choice.value()));
        return values.isEmpty() ? Map.of(Flag.PRESET.key(), "default") : values;
    }

    /** The values that tell it from the other combinations. */
    public String name() {
        boolean anyTelling = choices.stream().anyMatch(Choice::telling);
        List<Choice> shown = choices.stream()
                .filter(choice -> choice.telling() || !anyTelling)
                .toList();
        List<String> words = shown.stream()
                .filter(choice -> !choice.goesWithoutSaying(shown))
                .map(Choice::word)
                .toList();
        return words.isEmpty() ? arguments.text(Flag.PRESET).orElse("default") : String.join(" ", words);
    }
}
