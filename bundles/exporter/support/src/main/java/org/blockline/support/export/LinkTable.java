package org.blockline.support.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.support.words.Numbers;

/**
 * A network's link records as a table. An edge among arcs becomes two arcs, because few tools read a mixed network.
 */
public final class LinkTable {
    private LinkTable() {}

    /** The columns {@code source} and {@code target}, {@code weight} if there are weights, and the attributes. */
    public static Table of(Network network, IntFunction<String> idOf) {
        List<Column> columns = new ArrayList<>();
        columns.add(Column.text("source", record -> idOf.apply(network.source(record))));
        columns.add(Column.text("target", record -> idOf.apply(network.target(record))));
        if (network.weighted()) {
            columns.add(new Column("weight", Attributes.Type.REAL, record -> Numbers.exact(network.weight(record))));
        }
        Table records = new Table(network.recordCount(), columns).with(network.linkAttributes());
        int[] mutual = IntStream.range(0, network.directed() ? network.recordCount() : 0)
                .filter(record -> network.mutual(record) && network.source(record) != network.target(record))
                .toArray();
        return mutual.length == 0 ? records : withReturnArcs(records, mutual);
    }

    private static Table withReturnArcs(Table records, int[] mutual) {
        int count = records.rows();
        List<Column> columns = new ArrayList<>();
        for (Column column : records.columns()) {
            int index = columns.size();
            Column reversed = records.columns().get(index < 2 ? 1 - index : index);
            columns.add(new Column(
                    column.name(),
                    column.type(),
                    row -> row < count ? column.at(row) : reversed.at(mutual[row - count])));
        }
        return new Table(count + mutual.length, List.copyOf(columns));
    }
}
