package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.support.words.Wording;

/**
 * Reads a table whose rows are points. For tracking, each row also gets a loop that carries its time, by which the
 * windows pick their rows; an id may then have a node for each of its times.
 */
final class PointTable {
    private final Reading reading;
    private final Header header;
    private final Sample body;
    private final PointColumns columns;
    private final int[] coordinates;
    private final int[] attributes;
    private final String[] attributeNames;
    private final BitSet undecided = new BitSet();
    private final boolean timed;
    private final NumberReader decimals;
    private final NetworkBuilder network = Network.builder();
    private final Points.Builder points;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private int count;

    private PointTable(List<String> names, Sample body, Reading reading) {
        this.header = new Header(names, body, false);
        this.reading = reading;
        this.body = body;
        this.columns = new PointColumns(header, reading);
        this.coordinates = columns.coordinates();
        this.attributes = columns.attributes();
        Set<String> taken = new HashSet<>();
        this.attributeNames = Arrays.stream(attributes)
                .mapToObj(column -> header.name(column) + (taken.add(header.name(column)) ? "" : " " + (column + 1)))
                .toArray(String[]::new);
        Arrays.stream(attributes).filter(columns::undecided).forEach(undecided::set);
        this.timed = reading.context().get(ReadOptions.TIMED);
        this.decimals = new NumberReader(
                Arrays.stream(coordinates)
                        .mapToObj(body::column)
                        .flatMap(List::stream)
                        .toList(),
                reading);
        this.points =
                Points.builder(Arrays.stream(coordinates).mapToObj(header::name).toList());
    }

    static Network read(Sample sample, Reading reading) throws IOException {
        Row first = sample.first();
        Sample below = sample.after(1);
        if (!reading.header().orElseGet(() -> isHeader(first, below, reading))) {
            return new PointTable(List.of(), sample, reading).read();
        } else if (below.size() == 0) {
            throw new InputException(reading.table().name() + " has a header, but no points.");
        }
        List<String> header = new ArrayList<>(first.from(0));
        // R's write.table leaves out the name of the column of row names.
        if (header.size() + 1 == below.usualWidth() && first.cells().size() == header.size()) {
            header.add(0, "");
        }
        return new PointTable(header, below, reading).read();
    }

    private static boolean isHeader(Row first, Sample below, Reading reading) {
        int words = 0;
        int numbers = 0;
        for (int column = 0; column < first.width(); column++) {
            String cell = first.cell(column);
            if (below.size() == 0 || below.numeric(column)) {
                numbers += Cells.isNumber(cell) ? 1 : 0;
                words += cell.isEmpty() || Cells.standsForNumber(cell) ? 0 : 1;
            }
        }
        if (numbers == 0 || (words >= numbers && below.size() > 0)) {
            return true;
        }
        // Years, wavelengths and the column numbers of pandas rise evenly, or stand beside the name of the ids.
        boolean header = Vocabulary.NODE_IDS.contains(Vocabulary.key(first.cell(0)))
                || first.width() + 1 == below.usualWidth()
                || (namesColumnsByNumber(first, below) && !namesColumnsByNumber(below.first(), below));
        if (header) {
            Header.noteAssumed(first, reading);
        }
        return header;
    }

    private static boolean namesColumnsByNumber(Row row, Sample below) {
        int start = Cells.isNumber(row.cell(0)) ? 0 : 1;
        double[] values = row.from(start).stream()
                .takeWhile(Cells::isDigits)
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (values.length < 2 || below.size() == 0 || values[1] <= values[0]) {
            return false;
        }
        boolean even =
                IntStream.range(1, values.length).allMatch(i -> values[i] - values[i - 1] == values[1] - values[0]);
        boolean all = IntStream.range(start + values.length, row.width()).noneMatch(i -> Cells.isNumber(row.cell(i)));
        boolean unlikeRows = row.cell(0).isEmpty() || !below.all(start, Cells::isDigits);
        return even && all && (values.length > 3 || (unlikeRows && (values[0] == 0 || start == 1)));
    }

    private Network read() throws IOException {
        try (RowReader reader = reading.table().open(body.first().line())) {
            for (Row row = reading.next(reader); row != null; ) {
                reading.context().checkCancelled();
                Row next = reading.next(reader);
                if (next == null && count > 0 && Vocabulary.namesTotal(row.cell(0))) {
                    reading.note(row.line(), "the row was taken for totals, and skipped.");
                } else {
                    add(row);
                }
                row = next;
            }
        }
        String[] names = ids.toArray(String[]::new);
        network.nodes(count, node -> names.length == 0 ? Integer.toString(node + 1) : names[node]);
        if (names.length == 0) {
            reading.note(reading.table().name() + " has no column of ids, so its rows were numbered from 1. "
                    + reading.flag(TableSettings.ID) + "=NAME names one.");
        }
        return reading.finish(network).withPoints(points.build());
    }

    private void add(Row row) {
        checkWidth(row);
        int node = count++;
        double[] point = new double[coordinates.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = decimals.value(row.cell(coordinates[i]));
            if (!Double.isFinite(point[i])) {
                throw noNumber(row, coordinates[i]);
            }
        }
        points.add(point);
        for (int i = 0; i < attributes.length; i++) {
            String cell = row.cell(attributes[i]);
            if (undecided.get(attributes[i]) && Cells.isNumber(cell)) {
                throw noNumber(body.first(), attributes[i]);
            } else if (!cell.isEmpty()) {
                undecided.set(attributes[i], undecided.get(attributes[i]) && Cells.standsForNumber(cell));
                network.nodeAttributes().set(node, attributeNames[i], Cells.type(cell), cell);
            }
        }
        if (columns.id() != LinkColumns.NONE) {
            ids.add(id(row));
        }
        if (timed) {
            network.link(node, node)
                    .linkAttributes()
                    .set(node, LinkColumns.TIME, Attributes.Type.TEXT, row.cell(columns.time()));
        }
    }

    private void checkWidth(Row row) {
        boolean shifted = row.width() < columns.width() && reading.table().gaps() == Table.Gaps.IMPOSSIBLE;
        if (shifted || row.width() > columns.width()) {
            throw reading.fault(
                    row.line(),
                    Wording.count(row.width(), "cell") + " in a table of " + columns.width() + " columns. "
                            + (shifted
                                    ? "Fill in the missing value, or remove the row."
                                    : "Give every column a name, and put quotes around text that holds the separator."));
        }
    }

    private String id(Row row) {
        String id = row.cell(columns.id());
        if (id.isEmpty()) {
            throw reading.fault(row.line(), "the id in " + header.numbered(columns.id()) + " is missing. Fill it in.");
        } else if (timed) {
            return id;
        }
        String free = id;
        for (int use = uses.merge(id, 1, Integer::sum); use > 1; use = uses.merge(free, 1, Integer::sum)) {
            free = free + " (" + use + ")";
        }
        if (!free.equals(id)) {
            reading.note(row.line(), "the id has had a row before, so this one's id got a number in brackets.");
        }
        return free;
    }

    private InputException noNumber(Row row, int column) {
        String cell = row.cell(column);
        return reading.fault(
                row.line(),
                (cell.isEmpty()
                                ? "the value in " + header.numbered(column) + " is missing."
                                : Wording.quoted(cell) + " in " + header.numbered(column) + " is no finite number.")
                        + " Give a number, remove the row, or leave the column out with "
                        + reading.flag(TableSettings.ATTRIBUTES) + "=" + (column + 1) + ".");
    }
}
