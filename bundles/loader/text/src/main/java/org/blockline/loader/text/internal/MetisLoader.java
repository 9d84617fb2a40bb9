package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.listing.FormatLoader;
import org.blockline.support.text.TextDecoding;
import org.osgi.service.component.annotations.Component;

/** Reads the graph files of METIS, Chaco, KaHIP and the tenth DIMACS challenge. */
@Component(service = GraphLoader.class)
public final class MetisLoader extends FormatLoader {
    private static final int LONGEST_TABLE_ROW = 4;

    public MetisLoader() {
        super("metis", "METIS: a line of neighbours for each node.", "graph", "metis");
    }

    @Override
    public Match recognize(Source source) {
        if (TextDecoding.isBinary(source)) {
            return Match.NO;
        }
        Match otherwise = hasSuffix(source) ? Match.POSSIBLE : Match.NO;
        try (Lines lines = Lines.of(TextDecoding.head(source))) {
            return listsNeighbours(lines) ? Match.CERTAIN : otherwise;
        } catch (IOException | InputException e) {
            return otherwise;
        }
    }

    /**
     * The format has no signature, but no table has rows that differ in length, and in which each number leads to a
     * row that leads back.
     */
    private static boolean listsNeighbours(Lines lines) throws IOException {
        MetisParser.Header header = MetisParser.Header.read(lines);
        List<Set<Integer>> rows = new ArrayList<>();
        while (rows.size() < header.nodes() && lines.nextOrEmpty()) {
            String text = lines.rest();
            if (!text.chars().allMatch(c -> Characters.isBlank(c) || "0123456789.".indexOf(c) >= 0)) {
                return false;
            }
            List<String> fields = text.isEmpty() ? List.of() : List.of(text.split("\\s+"));
            Set<Integer> neighbours = new HashSet<>();
            for (int i = header.nodeFields(); i < fields.size(); i += header.weighted() ? 2 : 1) {
                neighbours.add(fields.get(i).matches("[0-9]{1,9}") ? Integer.parseInt(fields.get(i)) - 1 : -1);
            }
            rows.add(neighbours);
        }
        if (rows.size() < header.nodes() && !rows.isEmpty()) {
            rows.remove(rows.size() - 1);
        }
        return !lines.next() && leadBack(rows, header.nodes());
    }

    private static boolean leadBack(List<Set<Integer>> rows, int nodes) {
        int confirmed = 0;
        for (int node = 0; node < rows.size(); node++) {
            for (int other : rows.get(node)) {
                if (other < 0
                        || other >= nodes
                        || (other < rows.size() && !rows.get(other).contains(node))) {
                    return false;
                }
                confirmed += other < rows.size() && other != node ? 1 : 0;
            }
        }
        return confirmed > 0
                && (rows.stream().map(Set::size).distinct().count() > 1
                        || rows.get(0).size() > LONGEST_TABLE_ROW);
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new MetisParser(lines, context).network();
        }
    }
}
