package org.blockline.loader.support.table;

import java.util.stream.IntStream;
import org.blockline.model.NetworkBuilder;

/** Rows that describe nodes: those of a table of nodes, or those that Neo4j exports in one table with the links. */
record NodeRows(Header header, int id, int label) {
    NodeRows(Header header, int id) {
        this(
                header,
                id,
                Vocabulary.find(
                        IntStream.range(0, header.names().size())
                                .mapToObj(at -> at == id ? "" : header.key(at))
                                .toList(),
                        Vocabulary.LABELS));
    }

    void describe(NetworkBuilder network, int node, Row row) {
        boolean index = header.key(0).isEmpty() || header.key(0).equals("unnamed0");
        for (int column = index ? 1 : 0; column < row.width(); column++) {
            String cell = row.cell(column);
            if (column == label && !cell.isEmpty() && !Cells.isError(cell)) {
                network.label(node, cell);
            } else if (column != id) {
                Cells.describe(network.nodeAttributes(), node, header.name(column), cell);
            }
        }
    }
}
