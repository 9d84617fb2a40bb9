package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads the graph files of METIS, Chaco, KaHIP and the tenth DIMACS challenge. */
@Component(service = GraphLoader.class)
public final class MetisLoader extends FormatLoader {
    private static final int LONGEST_TABLE_ROW = 4;
    private static final int ROWS_OF_A_TABLE = 50;
    private static final int HEAD_BYTES = 1 << 16;

    public MetisLoader() {
        super("metis", "METIS: a line of neighbours for each node.", "graph", "metis");
    }

    @Override
    public Match recognize(Source source) {
        if (TextDecoding.isBinary(source)) {
            return Match.NO;
        }
        Match otherwise = hasSuffix(source) ? Match.POSSIBLE : Match.NO;
        String head = TextDecoding.head(source);
        boolean whole = source.head().length < HEAD_BYTES;
        try (Lines lines = Lines.of(whole ? head : head.substring(0, head.lastIndexOf('\n') + 1))) {
            return listsNeighbours(lines, whole) ? Match.CERTAIN : otherwise;
        } catch (IOException | InputException e) {
            return otherwise;
        }
    }

    /**
     * The format has no signature, but no table has rows that differ in length, and in which each number leads to a
     * row that leads back.
     */
    private static boolean listsNeighbours(Lines lines, boolean whole) throws IOException {
        MetisParser.Header header = MetisParser.Header.read(lines);
        List<Set<Integer>> rows = new ArrayList<>();
        boolean ragged = false;
        boolean confirmed = false;
        while (rows.size() < header.nodes() && lines.nextOrEmpty()) {
            Set<Integer> row = neighbours(lines, header);
            for (int other : row) {
                if (other < rows.size() && !rows.get(other).contains(rows.size())) {
                    return false;
                }
                confirmed |= other < rows.size();
            }
            rows.add(row);
            ragged |= row.size() != rows.get(0).size() || row.size() > LONGEST_TABLE_ROW;
            if (!ragged && rows.size() == ROWS_OF_A_TABLE) {
                return false;
            }
        }
        return ragged && confirmed && !lines.next() && (!whole || rows.size() == header.nodes());
    }

    private static Set<Integer> neighbours(Lines lines, MetisParser.Header header) {
        for (int i = 0; i < header.nodeFields(); i++) {
            lines.count("a node's weight");
        }
        Set<Integer> neighbours = new HashSet<>();
        while (lines.hasField()) {
            neighbours.add(lines.index("a neighbour", header.nodes()));
            if (header.weighted()) {
                lines.field("a weight");
            }
        }
        return neighbours;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new MetisParser(lines, context).network();
        }
    }
}
