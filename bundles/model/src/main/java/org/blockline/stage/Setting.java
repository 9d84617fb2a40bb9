package org.blockline.stage;

import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.blockline.model.Graph;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a setting, from which help, validation and {@code --set} all come. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
    /** What users type to let the pipeline choose. */
    public static final String AUTO = "auto";

    private final String name;
    private final T defaultValue;
    private final String help;
    private final Domain<T> domain;
    private final @Nullable Function<Graph, List<T>> candidates;

    private record Domain<T>(String type, String range, Function<String, Optional<T>> parser) {}

    private Setting(
            String name, T defaultValue, String help, Domain<T> domain, @Nullable Function<Graph, List<T>> candidates) {
        this.name = name;
        this.defaultValue = defaultValue;
        this.help = help;
        this.domain = domain;
        this.candidates = candidates;
    }

    /** A whole number from {@code min} to {@code max}. */
    public static Setting<Integer> integer(String name, int defaultValue, int min, int max, String help) {
        Function<String, Optional<Integer>> parser = text -> numberIn(text, min, max)
                .filter(value -> value == Math.rint(value))
                .map(Double::intValue);
        return new Setting<>(name, defaultValue, help, new Domain<>("integer", min + " to " + max, parser), null);
    }

    /** A number from {@code min} to {@code max}. */
    public static Setting<Double> number(String name, double defaultValue, double min, double max, String help) {
        Domain<Double> domain =
                new Domain<>("number", plain(min) + " to " + plain(max), text -> numberIn(text, min, max));
        return new Setting<>(name, defaultValue, help, domain, null);
    }

    /** True or false. */
    public static Setting<Boolean> flag(String name, boolean defaultValue, String help) {
        Function<String, Optional<Boolean>> parser =
                text -> oneOf(text, List.of("true", "false")).map(Boolean::valueOf);
        return new Setting<>(name, defaultValue, help, new Domain<>("flag", "true or false", parser), null);
    }

    /** One of a few words. */
    public static Setting<String> choice(String name, String defaultValue, List<String> choices, String help) {
        List<String> words = List.copyOf(choices);
        Domain<String> domain = new Domain<>("choice", String.join(", ", words), text -> oneOf(text, words));
        return new Setting<>(name, defaultValue, help, domain, null);
    }

    /** Some of a few words, joined by commas. In the value they are spelt as given here, and each comes once. */
    public static Setting<String> choices(String name, String defaultValue, List<String> choices, String help) {
        List<String> words = List.copyOf(choices);
        String range = "any of " + String.join(", ", words) + ", joined by commas";
        return new Setting<>(name, defaultValue, help, new Domain<>("text", range, text -> someOf(text, words)), null);
    }

    /** Any text. */
    public static Setting<String> text(String name, String defaultValue, String help) {
        return new Setting<>(name, defaultValue, help, new Domain<>("text", "any text", Optional::of), null);
    }

    /**
     * The same setting with {@code auto} as its default: the pipeline tries the candidates and keeps the communities
     * that the criterion likes best. For filters, block finders, extractors and the refiners of each trial.
     *
     * @param values the candidates for a graph, ordered so that neighbours give similar results; on a large graph only
     *     some are tried
     */
    public Setting<T> auto(Function<Graph, List<T>> values) {
        return new Setting<>(name, defaultValue, help, domain, values);
    }

    private static Optional<Double> numberIn(String text, double min, double max) {
        try {
            return Optional.of(new BigDecimal(text.strip()).doubleValue())
                    .filter(value -> value >= min && value <= max);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> oneOf(String text, List<String> words) {
        return words.stream().filter(text.strip()::equalsIgnoreCase).findFirst();
    }

    private static Optional<String> someOf(String text, List<String> words) {
        Set<String> found = new LinkedHashSet<>();
        for (String part : text.split(",", -1)) {
            Optional<String> word = oneOf(part, words);
            if (word.isEmpty()) {
                return word;
            }
            found.add(word.get());
        }
        return Optional.of(String.join(",", found));
    }

    private static String plain(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** The {@code NAME} in {@code --set ID.NAME=VALUE}. */
    public String name() {
        return name;
    }

    /** One of integer, number, flag, choice and text. */
    public String type() {
        return domain.type();
    }

    /** The allowed values in words. */
    public String range() {
        return domain.range();
    }

    /** What the setting does, as a sentence for users. */
    public String help() {
        return help;
    }

    /** The value when nobody has set or chosen another. */
    public T defaultValue() {
        return defaultValue;
    }

    /** Whether the pipeline can choose the value, among the {@link #candidates}. */
    public boolean offersAuto() {
        return candidates != null;
    }

    /** The values that {@code auto} tries on this graph. */
    public List<T> candidates(Graph graph) {
        return candidates == null ? List.of(defaultValue) : candidates.apply(graph);
    }

    /** The value that the text spells, or nothing if it is of the wrong type or out of range. */
    public Optional<T> parse(String text) {
        return domain.parser().apply(text);
    }

    @Override
    public String toString() {
        return name;
    }
}
