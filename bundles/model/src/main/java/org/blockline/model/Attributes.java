package org.blockline.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Named columns of values for nodes or for link records. Values are text, as the file spells them. */
public final class Attributes {
    /** No columns. */
    public static final Attributes NONE = new Attributes(new LinkedHashMap<>());

    private final Map<String, Column> columns;

    private Attributes(Map<String, Column> columns) {
        this.columns = columns;
    }

    /** What all the values of a column can be read as. */
    public enum Type {
        TEXT,
        INTEGER,
        REAL,
        BOOLEAN
    }

    private record Column(Type type, List<@Nullable String> values) {}

    /** The names of the columns, in the order in which they first appeared. */
    public List<String> names() {
        return List.copyOf(columns.keySet());
    }

    /** The type of a column, which must be one of {@link #names}. */
    public Type type(String name) {
        return column(name).type();
    }

    /** The value in a row, if it has one. */
    public Optional<String> value(String name, int row) {
        List<@Nullable String> values = column(name).values();
        return row < values.size() ? Optional.ofNullable(values.get(row)) : Optional.empty();
    }

    private Column column(String name) {
        Column column = columns.get(name);
        if (column == null) {
            throw new IllegalArgumentException("no attribute " + name);
        }
        return column;
    }

    Attributes select(int[] rows) {
        Builder selected = builder();
        columns.forEach((name, column) -> {
            for (int i = 0; i < rows.length; i++) {
                Optional<String> value = value(name, rows[i]);
                if (value.isPresent()) {
                    selected.set(i, name, column.type(), value.get());
                }
            }
        });
        return selected.build();
    }

    /** A builder with no columns yet. */
    public static Builder builder() {
        return new Builder();
    }

    /** Collects values in any order. */
    public static final class Builder {
        private Map<String, Column> columns = new LinkedHashMap<>();

        private Builder() {}

        /** Sets one value. A column whose values differ in type gets the narrowest type that holds them all. */
        public Builder set(int row, String name, Type type, String value) {
            Column column = columns.computeIfAbsent(name, unused -> new Column(type, new ArrayList<>()));
            if (column.type() != type) {
                Type common = isNumber(type) && isNumber(column.type()) ? Type.REAL : Type.TEXT;
                columns.put(name, new Column(common, column.values()));
            }
            while (column.values().size() <= row) {
                column.values().add(null);
            }
            column.values().set(row, value);
            return this;
        }

        private static boolean isNumber(Type type) {
            return type == Type.INTEGER || type == Type.REAL;
        }

        /** The values so far. The builder is empty afterwards. */
        public Attributes build() {
            Attributes built = new Attributes(columns);
            columns = new LinkedHashMap<>();
            return built;
        }
    }
}
