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
        Points points = network.points().orElse(null);
        if (points == null || network.recordCount() > 0) {
            return Optional.empty();
        }
        List<Column> columns = new ArrayList<>(List.of(Column.text("id", network::id)));
        for (int i = 0; i < points.dimensions(); i++) {
            int column = i;
            columns.add(Column.reals(points.columns().get(column), node -> points.value(node, column)));
        }
        return Optional.of(new Table(points.count(), columns).with(network.nodeAttributes()));
    }
}
