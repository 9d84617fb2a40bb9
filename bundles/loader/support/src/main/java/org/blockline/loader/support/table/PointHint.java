package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.model.Network;

/** A table of points can pass for a list of links. This names the flag where it may be one. */
final class PointHint {
    private static final String HINT = "If its rows are points, give --points.";

    /** In fewer rows, ids may all differ by chance. */
    private static final int ROWS_TO_JUDGE = 8;

    private PointHint() {}

    static Network checked(Sample sample, Reading reading, TableReader table) throws IOException {
        Sample body = sample.after(1);
        long numbers = IntStream.range(0, body.width()).filter(body::numeric).count();
        if (numbers < 2 || isSettled(sample, reading)) {
            return table.listOfLinks();
        }
        IntPredicate measure = column ->
                body.column(column).stream().filter(PointHint::isFraction).count() * 2 > body.size();
        boolean measures = IntStream.range(0, body.width()).filter(measure).count() > 1;
        boolean likely = measures || numbers >= MatrixShape.MANY || namesEachRow(sample);
        Network network;
        try {
            network = table.listOfLinks();
        } catch (InputException refusal) {
            throw likely ? new InputException(refusal.getMessage() + " " + HINT, refusal) : refusal;
        }
        String name = reading.table().name();
        if (measures && endsAreMeasures(network)) {
            throw new InputException(name + " looks like a table of points. Give --points to link each row to its"
                    + " nearest. If it holds a network, give --source and --target.");
        }
        boolean doubtful = numbers >= MatrixShape.MANY || namesEachRow(sample) || endsInMeasure(network);
        return doubtful ? network.withNote(name + " could be a table of points. " + HINT) : network;
    }

    private static boolean isSettled(Sample sample, Reading reading) {
        return !reading.columnsGiven().isEmpty()
                || reading.context().get(ReadOptions.BIPARTITE)
                || !reading.context().get(TableSettings.LAYOUT).equals(TableSettings.GUESS)
                || Vocabulary.namesEnds(sample.first().cells());
    }

    private static boolean isFraction(String cell) {
        return Cells.isNumber(cell) && !Cells.isWhole(cell);
    }

    private static boolean namesEachRow(Sample sample) {
        return Vocabulary.key(sample.first().cell(0)).equals("id")
                && sample.size() > ROWS_TO_JUDGE
                && sample.distinct(0)
                && sample.after(1).numeric(1)
                && sample.after(1).numeric(2);
    }

    /** Ids such as 2.1 come again from link to link, and measures hardly do. */
    private static boolean endsAreMeasures(Network network) {
        return network.recordCount() >= ROWS_TO_JUDGE
                && endsInMeasure(network)
                && network.nodeCount() > network.recordCount();
    }

    private static boolean endsInMeasure(Network network) {
        int judged = Math.min(network.recordCount(), 2 * ROWS_TO_JUDGE);
        long fractions = IntStream.range(0, judged)
                .filter(record -> isFraction(network.id(network.target(record))))
                .count();
        return fractions * 2 > judged;
    }
}
