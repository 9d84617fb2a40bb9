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
    private final NetworkBuilder network;

    NodeList(Reading reading) {
        this.reading = reading;
        this.network = reading.newNetwork();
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
        try (RowReader rows = reading.table().open(body.first().line())) {
            if (byPosition) {
                readByPosition(rows);
            } else {
                readById(rows, names, body);
            }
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

    private void readByPosition(RowReader rows) throws IOException {
        for (Row row = rows.next(); row != null; row = rows.next()) {
            int node = network.node(Integer.toString(network.nodeCount() + 1));
            Cells.describe(network.nodeAttributes(), node, NodeColumns.BY_POSITION, row.cell(0));
        }
        reading.note(reading.table().name() + " names no nodes, so its rows were taken in the order of the nodes.");
    }

    private void readById(RowReader rows, List<String> names, Sample body) throws IOException {
        List<String> keys = Vocabulary.keys(names);
        int id = idColumn(keys, body);
        int mode = keys.indexOf("mode");
        List<String> others = new ArrayList<>(keys);
        if (id < others.size()) {
            others.set(id, "");
        }
        int label = Vocabulary.find(others, Vocabulary.LABELS);
        Tally repeats = new Tally("the node has had a row before, and only that one counts.");
        Tally nameless = new Tally("the row has no id, and was skipped.");
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (!names.isEmpty() && row.width() > Math.max(names.size(), 2)) {
                throw reading.fault(
                        row.line(),
                        row.width() + " cells under a header of " + names.size()
                                + ". Put quotes around a value that holds the separator.");
            }
            int known = network.nodeCount();
            if (row.cell(id).isEmpty() || Cells.isError(row.cell(id))) {
                nameless.add(row.line());
            } else if (node(row.cell(id), mode >= 0 && row.cell(mode).equals("2")) < known) {
                repeats.add(row.line());
            } else {
                describe(known, row, names, id, label);
            }
        }
        repeats.report(reading);
        nameless.report(reading);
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

    private void describe(int node, Row row, List<String> names, int id, int label) {
        for (int column = 0; column < row.width(); column++) {
            String name = column < names.size() ? names.get(column) : "";
            String cell = Cells.isError(row.cell(column)) ? "" : row.cell(column);
            boolean index = column == 0 && (name.isEmpty() || name.equals("Unnamed: 0"));
            if (column == label && !cell.isEmpty()) {
                network.label(node, cell);
            } else if (column != id && !index) {
                Cells.describe(
                        network.nodeAttributes(), node, name.isEmpty() ? NodeColumns.unnamed(column) : name, cell);
            }
        }
    }
}
