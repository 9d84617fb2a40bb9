package org.blockline.support.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** Decides whether the rows and columns of a matrix are the same nodes, and adds them: row i is node i. */
final class MatrixNodes {
    private final MatrixShape shape;
    private final Reading reading;
    private final int[] nodeOfColumn;
    private final int[] columnOfNode;
    private final boolean twoMode;

    MatrixNodes(MatrixShape shape, List<String> rowLabels, List<Long> lines, Reading reading, NetworkBuilder network) {
        this.shape = shape;
        this.reading = reading;
        boolean bipartite = reading.context().get(ReadOptions.BIPARTITE);
        boolean square = rowLabels.size() == shape.columns() && !bipartite;
        List<String> columns =
                !shape.columnLabels().isEmpty() ? shape.columnLabels() : square ? rowLabels : numbers(shape.columns());
        checkColumns(columns, lines.get(0));
        List<String> rows = square && !shape.rowLabels() ? columns : rowLabels;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.get(row).isEmpty() || network.node(rows.get(row)) != row) {
                throw reading.fault(
                        lines.get(row),
                        "the row's label " + Wording.quoted(rows.get(row))
                                + " is empty or has been used before. Give each row of the matrix a label of its own.");
            }
        }
        this.nodeOfColumn = columns.stream().mapToInt(network::find).toArray();
        long matched = Arrays.stream(nodeOfColumn).filter(node -> node >= 0).count();
        this.twoMode = !square || (matched < columns.size() && !areRenamed(rows, columns));
        if (twoMode && !bipartite) {
            noteTwoModes(rows, columns, matched);
        }
        this.columnOfNode = new int[columns.size()];
        for (int column = 0; column < columns.size(); column++) {
            if (twoMode) {
                nodeOfColumn[column] = network.secondModeNode(columns.get(column));
            } else {
                nodeOfColumn[column] = matched == columns.size() ? nodeOfColumn[column] : column;
                columnOfNode[nodeOfColumn[column]] = column;
            }
        }
    }

    private static List<String> numbers(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    private void checkColumns(List<String> columns, long firstRow) {
        Set<String> seen = new HashSet<>();
        for (String label : shape.columnLabels().isEmpty() ? List.<String>of() : columns) {
            if (label.isEmpty() || !seen.add(label)) {
                throw reading.fault(
                        firstRow,
                        "in the header above, the label " + Wording.quoted(label)
                                + " is empty or comes twice. Give each column of the matrix a label of its own.");
            }
        }
    }

    /** R turns the label "Mary Ann" into Mary.Ann and 7 into X7, and heads unnamed columns V1, V2. */
    private static boolean areRenamed(List<String> rows, List<String> columns) {
        return IntStream.range(0, rows.size()).allMatch(i -> {
            String row = Vocabulary.key(rows.get(i));
            String column = Vocabulary.key(columns.get(i));
            return column.equals(row) || column.equals("x" + row) || column.equals("v" + (i + 1));
        });
    }

    private void noteTwoModes(List<String> rows, List<String> columns, long matched) {
        String size = rows.size() + " rows and " + columns.size() + " columns";
        boolean named = shape.rowLabels() && !rows.stream().allMatch(Cells::isDigits);
        if (named && matched * 2 > Math.min(rows.size(), columns.size())) {
            Set<String> rowSet = new HashSet<>(rows);
            Set<String> columnSet = new HashSet<>(columns);
            String odd = Stream.concat(rows.stream(), columns.stream())
                    .filter(label -> rowSet.contains(label) != columnSet.contains(label))
                    .findFirst()
                    .orElse("");
            throw new InputException(reading.table().name() + " is a matrix of " + size
                    + " that share most labels, but "
                    + Wording.quoted(odd) + " is only on one side. Is it cut off, or the label misspelt? If rows and"
                    + " columns are different kinds of node, give --bipartite.");
        }
        reading.note(reading.table().name() + " was read as a two-mode matrix of " + size + ". "
                + reading.layoutFlag("links") + " reads its rows as links.");
    }

    boolean twoMode() {
        return twoMode;
    }

    int ofColumn(int column) {
        return nodeOfColumn[column];
    }

    /** For a matrix of one mode. */
    int columnOf(int node) {
        return columnOfNode[node];
    }

    /** Says how the nodes got their ids, if not from the file. */
    String naming() {
        return shape.rowLabels() || !shape.columnLabels().isEmpty() ? "" : " of nodes numbered from 1";
    }
}
