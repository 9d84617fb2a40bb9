package org.blockline.support.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockline.model.Network;
import org.blockline.model.Points;

/** Points that have no links yet, as a table that can be read as points again. */
public final class PointTable {
    private PointTable() {}

    /** The id, the coordinates and the attributes of each node; or nothing if the network is more than points. */
    public static Optional<Table> of(Network network) {
        List<Column> columns = coordinates(network);
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        columns.add(0, Column.text("id", network::id));
        return Optional.of(new Table(network.nodeCount(), columns).with(network.nodeAttributes()));
    }

    static List<Column> coordinates(Network network) {
        List<Column> columns = new ArrayList<>();
        Points points = network.points().orElse(null);
        for (int i = 0; points != null && network.recordCount() == 0 && i < points.dimensions(); i++) {
            int column = i;
            columns.add(Column.reals(
                    points.columns().get(column),
                    node -> node < points.count() ? points.value(node, column) : Double.NaN));
        }
        return columns;
    }
}
