package org.blockline.loader.support.table;

import static org.blockline.loader.support.table.LinkColumns.NONE;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.listing.LinkArrays;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;

/** Collects a table whose rows are links: row by row, or in bulk through its indexes and arrays. */
public final class TableLinks {
    private final LinkColumns columns;
    private final Header header;
    private final NodeRows nodeRows;
    private final Map<Integer, Row> rowsOfNodes = new LinkedHashMap<>();
    private final Reading reading;
    private final NumberReader decimals;
    private final NetworkBuilder network = Network.builder();
    private final NodeNames names;
    private final NodeIndex sources;
    private final NodeIndex targets;
    private final LinkArrays links;
    private final boolean twoMode;
    private final BitSet loneTargets = new BitSet();
    private final BitSet undirected = new BitSet();
    private final BitSet unweighed = new BitSet();

    private final Set<String> errors = new TreeSet<>();
    private long firstUnweighed;
    private boolean directed;
    private boolean weighted;

    TableLinks(LinkColumns columns, Header header, Reading reading) {
        Sample body = header.body();
        this.header = header;
        this.nodeRows = new NodeRows(
                header, Math.max(header.names().indexOf("_id"), header.names().indexOf("_ID")));
        this.columns = columns;
        this.reading = reading;
        this.decimals = new NumberReader(columns.weight() == NONE ? List.of() : body.column(columns.weight()), reading);
        this.names = new NodeNames(reading.table().name());
        this.twoMode = reading.context().get(ReadOptions.BIPARTITE);
        this.sources = new NodeIndex(names);
        this.targets = twoMode ? new NodeIndex(names) : sources;
        this.links = new LinkArrays(reading.table().name());
        this.weighted = columns.weight() != NONE;
    }

    public LinkColumns columns() {
        return columns;
    }

    public boolean decimalComma() {
        return decimals.comma();
    }

    public NodeIndex sources() {
        return sources;
    }

    public NodeIndex targets() {
        return targets;
    }

    public LinkArrays links() {
        return links;
    }

    static boolean isDirection(String cell) {
        return cell.equalsIgnoreCase("directed")
                || cell.equalsIgnoreCase("undirected")
                || cell.equalsIgnoreCase("mutual");
    }

    public void add(Row row) {
        checkWidth(row);
        String source = row.cell(columns.source());
        String target = row.cell(columns.target());
        if (isHeader(source, target)) {
            reading.note(row.line(), "the header comes again, and was skipped.");
        } else if (Cells.isError(source) || Cells.isError(target)) {
            addWithError(source, target, row);
        } else if (source.isEmpty() && target.isEmpty()) {
            addEndless(row);
        } else if ((source.isEmpty() || target.isEmpty()) && Vocabulary.namesTotal(source + target)) {
            reading.note(row.line(), "the row was taken for totals, and skipped.");
        } else if (source.isEmpty() || target.isEmpty()) {
            addLoneNode(source, target);
            reading.note(row.line(), "one end of the link is empty, so only its node was kept.");
        } else if (columns.dictionary()) {
            addWithDictionary(sources.number(source), targets.number(target), row);
        } else {
            addLink(sources.number(source), targets.number(target), cell(row, columns.weight()), row.line());
            describe(links.count() - 1, columns.direction(), cell(row, columns.direction()));
            for (int column : columns.attributes().keySet()) {
                describe(links.count() - 1, column, row.cell(column));
            }
        }
    }

    private void addEndless(Row row) {
        String id = cell(row, nodeRows.id());
        if (id.isEmpty()) {
            reading.note(row.line(), "both ends of the link are empty, so the row was skipped.");
        } else {
            rowsOfNodes.put(sources.number(id), row);
        }
    }

    private void addWithError(String source, String target, Row row) {
        String error = Cells.isError(source) ? source : target;
        errors.add(error);
        reading.note(
                row.line(),
                "an end of the link is the spreadsheet's error " + error
                        + ", which is no node, so the link was left out.");
        addLoneNode(source, target);
    }

    private void addLoneNode(String source, String target) {
        if (!source.isEmpty() && !Cells.isError(source)) {
            sources.number(source);
        } else if (!target.isEmpty() && !Cells.isError(target)) {
            loneTargets.set(targets.number(target));
        }
    }

    /** Reads all rows of a table whose ends are lists, by the marks in them, with a link for each item. */
    void addLists(Map<Integer, String> marks) throws IOException {
        reading.eachRow(header.body().first().line(), row -> {
            for (Row withSource : split(row, columns.source(), marks)) {
                split(withSource, columns.target(), marks).forEach(this::add);
            }
        });
        marks.keySet()
                .forEach(column -> reading.note("Each cell of " + header.shown(column)
                        + " was read as a list of nodes. " + reading.layoutFlag("links") + " reads it as one name"
                        + (twoMode ? "." : ", and --directed keeps who named whom.")));
    }

    private static List<Row> split(Row row, int column, Map<Integer, String> marks) {
        String mark = marks.get(column);
        List<String> items = mark == null ? List.of(row.cell(column)) : Nominations.items(row.cell(column), mark);
        return (items.isEmpty() ? List.of("") : items)
                .stream().map(item -> row.with(column, item)).toList();
    }

    private static String cell(Row row, int column) {
        return column == NONE ? "" : row.cell(column);
    }

    /** Whether these are the names of the two columns, as they come again where two files were joined. */
    public boolean isHeader(String source, String target) {
        List<String> header = columns.header();
        return header.size() > Math.max(columns.source(), columns.target())
                && source.equals(header.get(columns.source()))
                && target.equals(header.get(columns.target()))
                && !Cells.isNumber(source);
    }

    /** Keeps the cell of an attribute, or of the direction. */
    public void describe(int record, int column, String cell) {
        if (cell.isEmpty() || Cells.isError(cell)) {
            return;
        }
        if (column != columns.direction()) {
            Cells.describe(
                    network.linkAttributes(), record, columns.attributes().getOrDefault(column, ""), cell);
        } else if (cell.equalsIgnoreCase("directed")) {
            directed = true;
        } else {
            undirected.set(record);
        }
    }

    private void checkWidth(Row row) {
        Table.Gaps gaps = reading.table().gaps();
        int cells = row.cells().size();
        boolean lacksWeight = cells == columns.weight() && cells == columns.width() - 1;
        int least = gaps == Table.Gaps.IMPOSSIBLE && !lacksWeight && !columns.dictionary()
                ? columns.width()
                : Math.max(columns.source(), columns.target()) + 1;
        boolean tooFew = cells < least && gaps != Table.Gaps.IMPLIED;
        if (tooFew || (row.width() > columns.width() && !columns.dictionary())) {
            String remedy = tooFew
                    ? "Is the file cut off? A line that is no link needs a # before it."
                    : gaps == Table.Gaps.IMPLIED
                            ? "Give the further column a name in the header."
                            : "A row holds one link, and a name or number with the separator in it needs quotes. For a"
                                    + " node and its neighbours in each row, give "
                                    + reading.layoutFlag(TableSettings.NEIGHBOURS)
                                    + ".";
            throw reading.fault(
                    row.line(),
                    Wording.count(tooFew ? cells : row.width(), "cell") + " where a link has " + columns.width() + ": "
                            + Wording.listed(row.from(0)) + ". " + remedy);
        }
    }

    /** NA says that a weight is not known, as an empty cell does. NaN comes of a failed calculation. */
    private void addLink(int source, int target, String weightCell, long line) {
        if (weightCell.isEmpty() || (Cells.isMissing(weightCell) && !weightCell.equalsIgnoreCase("nan"))) {
            if (weighted || columns.dictionary()) {
                firstUnweighed = unweighed.isEmpty() ? line : firstUnweighed;
                unweighed.set(links.count());
            }
            links.add(source, target);
            return;
        }
        double weight = decimals.value(weightCell);
        if (!Weights.usable(weight)) {
            network.weightFault(Weights.fault(weightCell, reading.table().place(line)));
        }
        weighted = true;
        links.add(source, target, weight);
    }

    private void addWithDictionary(int source, int target, Row row) {
        String text = row.width() > 2 ? String.join(", ", row.from(2)) : "{}";
        Map<String, String> values = PythonDictionary.parse(text)
                .orElseThrow(() -> reading.fault(
                        row.line(),
                        Wording.quoted(text) + " is no dictionary such as {'weight': 2}. Is the file cut off, or does"
                                + " a name with spaces lack its quotes?"));
        String weight = values.remove(key(ReadOptions.WEIGHT));
        addLink(source, target, weight == null ? "" : weight, row.line());
        String timeKey = reading.context().get(ReadOptions.TIMED) ? key(ReadOptions.TIME) : LinkColumns.TIME;
        String time = values.remove(timeKey);
        if (time != null) {
            values.put(LinkColumns.TIME, time);
        }
        values.forEach((name, value) -> Cells.describe(network.linkAttributes(), links.count() - 1, name, value));
    }

    private String key(Setting<String> option) {
        String given = reading.context().get(option);
        return given.isEmpty() ? option.name() : given;
    }

    Network build() {
        if (names.count() == 0 || (links.count() == 0 && !errors.isEmpty())) {
            throw new InputException(reading.table().name() + " has no links."
                    + (errors.isEmpty()
                            ? ""
                            : " Their ends are " + String.join(", ", errors)
                                    + ". Mend the formulas in a spreadsheet, and save the file there."));
        } else if (!weighted && !reading.context().get(ReadOptions.WEIGHT).isEmpty()) {
            throw new InputException(reading.table().name() + " has no link with an attribute for --weight "
                    + Wording.quoted(key(ReadOptions.WEIGHT)) + ".");
        }
        network.nodes(names.count(), names::id).directed(directed);
        if (weighted && !unweighed.isEmpty()) {
            String oddity = "the link has no weight, so it "
                    + Weights.fillIn(links.weights(), links.count(), unweighed, reading.context());
            reading.tallies().put(oddity, new Reading.Tally(firstUnweighed, unweighed.cardinality() - 1));
        }
        links.giveTo(network);
        rowsOfNodes.forEach((node, row) -> nodeRows.describe(network, node, row));

        if (twoMode) {
            markModes();
        } else if (directed) {
            undirected.stream().forEach(network::mutual);
        }

        if (columns.width() > 2 && !columns.dictionary()) {
            network.columns("from " + header.shown(columns.source()) + " to " + header.shown(columns.target())
                    + (columns.weight() == NONE ? "" : ", weighted by " + header.shown(columns.weight())));
        }
        return reading.finish(network);
    }

    private void markModes() {
        for (int record = 0; record < links.count(); record++) {
            network.secondMode(links.target(record));
        }
        loneTargets.stream().forEach(network::secondMode);
        if (header.named() && !columns.dictionary()) {
            network.modeNames(header.name(columns.source()), header.name(columns.target()));
        }
    }
}
