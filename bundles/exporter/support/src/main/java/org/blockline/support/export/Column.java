package org.blockline.support.export;

import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.support.words.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * One column of a {@link Table}. Its cells are made on demand, from any thread. A number is spelled as in JSON, and a
 * Boolean as {@code true} or {@code false}.
 */
public record Column(String name, Attributes.Type type, Cells cells) {
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]{0,17}");
    private static final Pattern REAL = Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    /** The cells by row. */
    @FunctionalInterface
    public interface Cells {
        /** The cell's text, or null if it is empty. */
        @Nullable
        String at(int row);
    }

    /** The cell's text, or null if it is empty. */
    public @Nullable String at(int row) {
        return cells.at(row);
    }

    public Column named(String newName) {
        return new Column(newName, type, cells);
    }

    public static Column text(String name, Cells cells) {
        return new Column(name, Attributes.Type.TEXT, cells);
    }

    public static Column integers(String name, IntUnaryOperator values) {
        return new Column(name, Attributes.Type.INTEGER, row -> Integer.toString(values.applyAsInt(row)));
    }

    /** A value that is not finite leaves its cell empty. */
    public static Column reals(String name, IntToDoubleFunction values) {
        return new Column(name, Attributes.Type.REAL, row -> {
            double value = values.applyAsDouble(row);
            return Double.isFinite(value) ? Numbers.exact(value) : null;
        });
    }

    /** An attribute of the input. It becomes text if any of its values is not what its type claims. */
    public static Column of(Attributes attributes, String name, int rows) {
        Attributes.Type type = attributes.type(name);
        boolean typed = type != Attributes.Type.TEXT
                && IntStream.range(0, rows)
                        .allMatch(row -> attributes
                                .value(name, row)
                                .map(value -> fits(type, value))
                                .orElse(true));
        Attributes.Type kept = typed ? type : Attributes.Type.TEXT;
        return new Column(
                name,
                kept,
                row -> attributes
                        .value(name, row)
                        .map(value -> spell(kept, value))
                        .orElse(null));
    }

    private static boolean fits(Attributes.Type type, String value) {
        return switch (type) {
            case TEXT -> true;
            case INTEGER -> INTEGER.matcher(value).matches();
            case REAL -> REAL.matcher(value).matches() && Double.isFinite(Double.parseDouble(value));
            case BOOLEAN -> value.equalsIgnoreCase("true") || value.equalsIgnoreCase("false");
        };
    }

    private static String spell(Attributes.Type type, String value) {
        return switch (type) {
            case TEXT, INTEGER -> value;
            case REAL -> Numbers.exact(Double.parseDouble(value));
            case BOOLEAN -> value.toLowerCase(Locale.ROOT);
        };
    }
}
