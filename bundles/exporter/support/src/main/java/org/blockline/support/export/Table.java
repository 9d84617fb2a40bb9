package org.blockline.support.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.blockline.model.Attributes;

/** Rows under named columns. It holds no cells of its own, so it costs no memory. */
public record Table(int rows, List<Column> columns) {
    private static final String CLASH_PREFIX = "input_";

    /** The names of the columns. */
    public List<String> header() {
        return columns.stream().map(Column::name).toList();
    }

    Table with(Attributes attributes) {
        return with(attributes, List.of());
    }

    /** The same table with the input's attributes appended, and then the last columns. An attribute whose name is taken gets the prefix {@code input_}. */
    Table with(Attributes attributes, List<Column> last) {
        List<Column> all = new ArrayList<>(columns);
        Set<String> ours = new HashSet<>(header());
        for (Column column : last) {
            ours.add(column.name());
        }
        Set<String> taken = new HashSet<>(ours);
        taken.addAll(attributes.names());
        for (String name : attributes.names()) {
            String free = name;
            if (ours.contains(name.toLowerCase(Locale.ROOT))) {
                do {
                    free = CLASH_PREFIX + free;
                } while (!taken.add(free));
            }
            all.add(Column.of(attributes, name, rows).named(free));
        }
        all.addAll(last);
        return new Table(rows, List.copyOf(all));
    }
}
