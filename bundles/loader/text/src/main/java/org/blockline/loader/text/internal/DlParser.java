package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.LinkList;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Reads the data of a DL file. Each of its matrices is a layer. */
final class DlParser {
    private static final Set<String> MISSING = Set.of(".", "NA", "na", "NaN", "1E38", "1E+38", "1e38", "1e+38");

    private final NetworkBuilder network = Network.builder();
    private final Deque<String> words = new ArrayDeque<>();
    private final Lines lines;
    private final DlHeader header;
    private final LinkList links;
    private final boolean twoMode;
    private final DlNodes rows;
    private final DlNodes columns;

    DlParser(Lines lines, DlHeader header, Context context) throws IOException {
        this.lines = lines;
        this.header = header;
        this.links = new LinkList(network.name(lines.file()), lines.file(), context);
        words.addAll(DlHeader.words(header.firstData()));
        this.twoMode = header.twoMode()
                || (header.leavesModesToData() && firstRowIsNoColumn())
                || (context.get(ReadOptions.BIPARTITE) && header.format() == DlHeader.Format.FULL_MATRIX);
        List<String> rowLabels = header.labels("row", header.rows());
        List<String> columnLabels = header.labels("col", header.columns());
        this.rows = new DlNodes(lines, header.rows(), rowLabels.isEmpty() && !twoMode ? columnLabels : rowLabels);
        this.columns = twoMode ? new DlNodes(lines, header.columns(), columnLabels) : rows;
        links.weightsAreOptional();
    }

    private boolean firstRowIsNoColumn() throws IOException {
        while (words.size() <= header.columns() && lines.nextRaw()) {
            words.addAll(DlHeader.words(lines.rest()));
        }
        String row = words.stream().skip(header.columns()).findFirst().orElse("");
        return words.stream().limit(header.columns()).noneMatch(row::equalsIgnoreCase);
    }

    Network network() throws IOException {
        long headerLine = lines.number();
        List<String> relations = header.labels("mat", header.matrices());
        for (int matrix = 0; matrix < header.matrices(); matrix++) {
            if (!hasWord() && (matrix > 0 || header.rows() == 0)) {
                throw lines.fault("the file ends after " + matrix + " of its " + header.matrices()
                        + " matrices. Is it cut off? Between lists, a line with ! must stand.");
            }
            links.layer(relations.isEmpty() ? Integer.toString(matrix + 1) : relations.get(matrix));
            switch (header.format()) {
                case FULL_MATRIX, UPPER_HALF, LOWER_HALF -> readMatrix();
                case COUNTED_NODES -> readCountedLists();
                default -> readLists();
            }
            if (hasWord() && endsMatrix(words.element())) {
                words.remove();
            }
        }
        if (hasWord()) {
            throw lines.fault("there are more data than the header says. Correct its n= or nm=.");
        }
        return finish(headerLine);
    }

    private static boolean endsMatrix(String word) {
        return word.equals("!") || word.equals("|");
    }

    private boolean hasWord() throws IOException {
        while (words.isEmpty() && lines.nextRaw()) {
            words.addAll(DlHeader.words(lines.rest()));
        }
        return !words.isEmpty();
    }

    private String word() throws IOException {
        if (!hasWord()) {
            throw lines.fault("the data end too soon. Is the file cut off, or \"diagonal absent\" missing?");
        }
        return words.remove();
    }

    /** Rows may run over several lines. */
    private void readMatrix() throws IOException {
        List<Integer> order = new ArrayList<>();
        while (header.embeds("col") && order.size() < header.columns()) {
            order.add(columns.find(word(), true));
        }
        boolean upper = header.format() == DlHeader.Format.UPPER_HALF;
        boolean lower = header.format() == DlHeader.Format.LOWER_HALF;
        for (int row = 0; row < header.rows() && header.columns() > 0; row++) {
            int source = header.embeds("row") ? rows.find(word(), true) : row;
            for (int column = upper ? row : 0;
                    column < (lower ? Math.min(row + 1, header.columns()) : header.columns());
                    column++) {
                if (column != row || header.hasDiagonal()) {
                    addCell(
                            source,
                            order.isEmpty() ? column : order.get(column),
                            word(),
                            Direction.of(!upper && !lower));
                }
            }
        }
    }

    private void addCell(int row, int column, String value, Direction direction) {
        double number = Weights.number(value);
        if (MISSING.contains(value)) {
            network.note("The missing values of " + lines.file() + " were read as no link.");
        } else if (Double.isNaN(number)) {
            throw lines.fault(Wording.quoted(value) + " is no number. Correct it; or, if the data hold labels, add"
                    + " \"labels embedded\" to the header, and put those with spaces in quotes.");
        } else if (number != 0) {
            // The second mode's place is not known until all labels are, so its nodes take the odd numbers for now.
            links.add(twoMode ? 2 * row : row, twoMode ? 2 * column + 1 : column, direction);
            links.weigh(number == 1 ? "" : value, lines.number());
        }
    }

    private void readLists() throws IOException {
        boolean edges = header.format() == DlHeader.Format.EDGES || header.format() == DlHeader.Format.TWO_MODE_EDGES;
        while (hasWord() && !endsMatrix(words.element())) {
            if (edges && words.size() > 3) {
                throw lines.fault("a line of an edge list has two nodes and a value, but this has " + words.size()
                        + " words. Put labels with spaces in quotes, or say format=nodelist1.");
            }
            int source = rows.find(words.remove(), header.embeds("row"));
            while (!words.isEmpty()) {
                int target = columns.find(words.remove(), header.embeds("col"));
                addCell(source, target, edges && !words.isEmpty() ? words.remove() : "1", Direction.ARC);
            }
        }
    }

    /** Each node in turn has the number of its neighbours, and then those. */
    private void readCountedLists() throws IOException {
        for (int row = 0; row < header.rows(); row++) {
            String count = word();
            if (!count.matches("[0-9]{1,9}")) {
                throw lines.fault(
                        Wording.quoted(count) + " stands where the number of neighbours belongs. Correct it.");
            }
            for (int left = Integer.parseInt(count); left > 0; left--) {
                addCell(row, columns.find(word(), false), "1", Direction.ARC);
            }
        }
    }

    private Network finish(long headerLine) {
        int firstMode = rows.count();
        int nodes = Limits.nodes(twoMode ? (long) firstMode + columns.count() : firstMode, lines.file(), headerLine);
        lines.checkClaim(nodes, 2L * links.count(), headerLine);
        if (rows.beliesHeader() || columns.beliesHeader()) {
            network.note(
                    "The data of " + lines.file() + " name " + nodes + " nodes, which is not what its header says.");
        }
        network.nodes(nodes, node -> node < firstMode ? rows.id(node) : columns.id(node - firstMode));
        rows.label(network, 0);
        if (twoMode) {
            columns.label(network, firstMode);
            IntStream.range(firstMode, nodes).forEach(network::secondMode);
            links.renumber(end -> end / 2 + end % 2 * firstMode);
        } else {
            links.cellsOfSquareMatrix();
        }
        links.finish();
        return network.build();
    }
}
