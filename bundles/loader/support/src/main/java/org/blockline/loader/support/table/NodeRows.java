package org.blockline.loader.support.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.blockline.model.NetworkBuilder;

/** The rows of nodes in Neo4j's export of a whole graph, which has them in one table with the links. */
final class NodeRows {
    private final Map<Integer, Row> rows = new LinkedHashMap<>();
    private final Header header;
    private final int idColumn;

    NodeRows(Header header) {
        this.header = header;
        this.idColumn = Math.max(header.names().indexOf("_id"), header.names().indexOf("_ID"));
    }

    /** The id in a row without ends, or empty text if the table has no such rows. */
    String id(Row row) {
        return idColumn < 0 ? "" : row.cell(idColumn);
    }

    void add(int node, Row row) {
        rows.put(node, row);
    }

    /** Describes the nodes, once the network has them. */
    void giveTo(NetworkBuilder network) {
        int label = Vocabulary.find(Vocabulary.keys(header.names()), Vocabulary.LABELS);
        for (Map.Entry<Integer, Row> node : rows.entrySet()) {
            for (int column = 0; column < node.getValue().width(); column++) {
                String cell = node.getValue().cell(column);
                if (column == label && !cell.isEmpty()) {
                    network.label(node.getKey(), cell);
                } else if (column != idColumn) {
                    Cells.describe(network.nodeAttributes(), node.getKey(), header.name(column), cell);
                }
            }
        }
    }
}
