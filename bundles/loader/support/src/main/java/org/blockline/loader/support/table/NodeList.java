package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;

/** Reads a table whose rows are nodes: an id, perhaps a label, and attributes. */
final class NodeList {
    private static final List<String> ATTRIBUTES =
            List.of("label", "community", "group", "cluster", "class", "membership", "partition", "type");

    private final Reading reading;
    private final NetworkBuilder network = Network.builder();

    NodeList(Reading reading) {
        this.reading = reading;
    }

    Network read(Sample sample) throws IOException {
        Row first = sample.first();
        Sample below = sample.after(1);
        boolean headed = below.size() > 0 && (reading.table().marksHeader() || isHeader(first, below));
        List<String> names = new ArrayList<>(headed ? first.from(0) : List.of());
        if (headed && names.size() + 1 == below.usualWidth()) {
            names.add(0, "");
        }
        Sample body = headed ? below : sample;
        boolean byPosition = body.width() == 1 && !body.distinct(0);
        if (byPosition) {
            reading.eachRow(body.first().line(), row -> {
                int node = network.node(Integer.toString(network.nodeCount() + 1));
                Cells.describe(network.nodeAttributes(), node, NodeColumns.BY_POSITION, row.cell(0));
            });
            reading.note(reading.table().name() + " names no nodes, so its rows were taken in the order of the nodes.");
        } else {
            readById(new Header(names, body, false));
        }
        return reading.finish(network);
    }

    private boolean isHeader(Row first, Sample below) {
        List<String> keys = Vocabulary.keys(first.cells());
        if (first.cell(0).isEmpty() || Vocabulary.find(keys, Vocabulary.NODE_IDS) >= 0) {
            return !below.column(1).contains(first.cell(1)) || first.cell(0).isEmpty();
        }
        for (int column = 0; column < first.width(); column++) {
            if (below.column(column).contains(first.cell(column))) {
                return false;
            }
        }
        boolean header = Titles.standsOverNumbers(first, below)
                || Vocabulary.find(keys, ATTRIBUTES) >= 0
                || (Vocabulary.namesKind(first.cell(0)) && Cells.digits(first.cell(0)) == 0);
        if (!header && !Cells.isNumber(first.cell(0)) && first.width() > 1) {
            reading.note(first.line(), "the row was taken for a node. A header needs a column named id.");
        }
        return header;
    }

    private void readById(Header header) throws IOException {
        List<String> keys = Vocabulary.keys(header.names());
        int id = idColumn(keys, header.body());
        int mode = keys.indexOf("mode");
        NodeRows nodes = new NodeRows(header, id);
        reading.eachRow(header.body().first().line(), row -> {
            header.checkWidth(row, reading);
            int known = network.nodeCount();
            if (row.cell(id).isEmpty() || Cells.isError(row.cell(id))) {
                reading.note(row.line(), "the row has no id, and was skipped.");
            } else if (node(row.cell(id), mode >= 0 && row.cell(mode).equals("2")) < known) {
                reading.note(row.line(), "the node has had a row before, and only that one counts.");
            } else {
                nodes.describe(network, known, row);
            }
        });
    }

    /** A saved result of a two-mode network may have the same id in both modes. */
    private int node(String id, boolean secondMode) {
        return secondMode ? network.secondModeNode(id) : network.node(id);
    }

    private static int idColumn(List<String> keys, Sample body) {
        int named = Vocabulary.find(keys, Vocabulary.NODE_IDS);
        boolean firstIsIndex =
                !keys.isEmpty() && (keys.get(0).isEmpty() || keys.get(0).equals("unnamed0"));
        if (named >= 0 && (firstIsIndex || !Vocabulary.LABELS.contains(keys.get(named)) || !body.distinct(0))) {
            return named;
        }
        if (keys.size() > 1 && ATTRIBUTES.contains(keys.get(0)) && !body.distinct(0) && body.distinct(1)) {
            return 1;
        }
        return firstIsIndex && keys.size() > 2 && body.counts(0) && body.distinct(1) ? 1 : 0;
    }
}
