package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Makes a network of a table. What the table leaves open is guessed from its first rows, and said in the notes. */
public final class TableReader {
    /** With fewer links, a pair of nodes that is linked to nothing else is nothing odd. */
    private static final int LINKS_TO_JUDGE = 8;

    private final Reading reading;
    private final Sample sample;

    private TableReader(Reading reading, Sample sample) {
        this.reading = reading;
        this.sample = sample;
    }

    /**
     * Looks at the first rows.
     *
     * @param loader the id of the loader, which has the {@link TableSettings}
     */
    public static TableReader of(Table table, String loader, Context context) throws IOException {
        Reading reading = new Reading(table, context, loader, 0, new LinkedHashSet<>(), new LinkedHashMap<>());
        Sample sample = Sample.of(reading);
        if (sample.size() == 0) {
            throw new InputException(table.name() + " is empty, but for blank rows or comments.");
        }
        if (table.gaps() != Table.Gaps.IMPOSSIBLE && Titles.hasUnits(sample, context.get(ReadOptions.POINTS))) {
            Row units = sample.rows().remove(1);
            reading.note(units.line(), Wording.listed(units.from(0)) + " was taken for a row of units, and skipped.");
        }
        // A row of neighbours may have any length, so none is a title for being short.
        int titles =
                context.get(TableSettings.LAYOUT).equals(TableSettings.NEIGHBOURS) ? 0 : Titles.count(sample, reading);
        if (titles > 0) {
            reading.note(
                    sample.first().line(),
                    Wording.quoted(String.join(" ", sample.first().from(0)).strip())
                            + (titles == 1 ? " was" : " and the next " + Wording.count(titles - 1, "row") + " were")
                            + " taken for a title, and skipped.");
        }
        Sample rest = sample.after(titles);
        int indent = 0;
        while (rest.column(indent).isEmpty()) {
            indent++;
        }
        return new TableReader(reading.again(context, indent), rest.without(indent));
    }

    /** The table as a list of links, as a matrix, or as points. */
    public Network network() throws IOException {
        return reading.context().get(ReadOptions.POINTS) ? PointTable.read(sample, reading) : matrixOrLinks();
    }

    private Network matrixOrLinks() throws IOException {
        String layout = reading.context().get(TableSettings.LAYOUT);
        if (layout.equals(TableSettings.NEIGHBOURS) && reading.columnsGiven().isEmpty()) {
            return neighbours();
        }
        OtherTables.refuse(sample.first().cells(), reading);
        boolean mayBeMatrix = layout.equals(TableSettings.GUESS)
                && reading.columnsGiven().isEmpty()
                && !reading.context().get(ReadOptions.TIMED)
                && Vocabulary.nominees(sample.first().cells()).size() < 2;
        Optional<MatrixShape> shape = layout.equals("matrix")
                ? Optional.of(MatrixShape.of(sample, reading))
                : mayBeMatrix ? MatrixChoice.of(sample, reading) : Optional.empty();
        return shape.isPresent()
                ? new MatrixReader(shape.get(), reading).read()
                : PointHint.checked(sample, reading, this);
    }

    /** Only the links show that the first row was a header or a size, and they are then read again. */
    Network listOfLinks() throws IOException {
        Header header = withRows(Header.of(sample, reading), reading);
        Network network = links(header, reading.again(reading.context(), reading.indent()));
        if (!header.present()
                && reading.header().isEmpty()
                && sample.size() > 1
                && isSizeLine(sample.first(), network)) {

            reading.note(
                    sample.first().line(),
                    Wording.listed(sample.first().from(0))
                            + " was taken for the numbers of nodes and links. --no-header reads it as a link.");
            return links(new Header(List.of(), sample.after(1), false), reading);
        }
        int lonePairs = header.doubtful() && network.recordCount() > 0 ? lonePairsIfFirstIsOne(network) : 0;
        if (lonePairs == 1 && network.recordCount() >= LINKS_TO_JUDGE) {

            Header.noteAssumed(sample.first(), reading);
            return links(Header.above(sample.first(), sample.after(1)), reading);
        }
        return lonePairs == 0
                ? network
                : network.withNote(reading.table().place(sample.first().line()) + ": "
                        + Wording.listed(sample.first().from(0)) + " was taken for a link. --header skips it.");
    }

    private Network neighbours() throws IOException {
        if (MultilineNeighbours.fits(sample)) {
            return MultilineNeighbours.read(new Header(List.of(), sample, false), reading);
        }
        Header header = withRows(Header.of(sample, reading), reading);
        Nominations survey = SurveyChoice.in(header, reading).orElse(Nominations.ADJACENCY);
        return new SurveyReader(survey, header, reading).read();
    }

    /** The table as a list of nodes. */
    public Network nodes() throws IOException {
        return new NodeList(reading).read(sample);
    }

    private static Header withRows(Header header, Reading reading) {
        if (header.body().size() == 0) {
            throw new InputException(reading.table().name() + " has a header, but no links. If its only row is a link,"
                    + " give --no-header.");
        }
        return header;
    }

    private static Network links(Header header, Reading reading) throws IOException {
        String layout = reading.context().get(TableSettings.LAYOUT);
        Optional<Nominations> survey =
                layout.equals("links") || reading.context().get(ReadOptions.TIMED)
                        ? Optional.empty()
                        : SurveyChoice.in(header, reading);
        if (survey.isPresent()) {
            return new SurveyReader(survey.get(), header, reading).read();
        }
        LinkColumns columns = ColumnChoice.of(header, reading);
        Map<Integer, String> lists = layout.equals("links")
                ? Map.of()
                : SurveyChoice.marksOfLists(columns, header.body(), layout.equals(TableSettings.NEIGHBOURS));
        TableLinks links = new TableLinks(columns, header, reading);
        if (!lists.isEmpty()) {
            links.addLists(lists);
        } else if (header.body().complete()) {
            header.body().rows().forEach(links::add);
        } else {
            long first = header.body().first().line();
            OptionalLong rest = reading.indent() > 0
                    ? OptionalLong.of(first)
                    : reading.table().readLinks(first, links);
            if (rest.isPresent()) {
                reading.eachRow(rest.getAsLong(), links::add);
            }
        }
        Network network = links.build();
        boolean guessed = reading.columnsGiven().isEmpty() && !Vocabulary.namesEnds(header.names());
        return guessed && onlyClassifies(network)
                ? network.withNote("Each value of " + header.shown(columns.source()) + " goes with one of "
                        + header.shown(columns.target()) + ", so the communities can only repeat that column. If this"
                        + " is a table of nodes, give it with --nodes"
                        + (columns.width() == 2
                                ? "."
                                : "; or name other ends with --source and --target:\n"
                                        + header.preview(columns.width()).stripTrailing()))
                : network;
    }

    /** Whether the links lead from many nodes to a few others, and from each to one only. */
    private static boolean onlyClassifies(Network network) {
        int[] classOf = new int[network.nodeCount()];
        BitSet classes = new BitSet();
        for (int record = 0; record < network.recordCount(); record++) {
            int known = classOf[network.source(record)];
            if (known != 0 && known != network.target(record) + 1) {
                return false;
            }
            classOf[network.source(record)] = network.target(record) + 1;
            classes.set(network.target(record));
        }
        return network.recordCount() >= LINKS_TO_JUDGE
                && classes.cardinality() > 1
                && classes.cardinality() * 3L <= network.nodeCount()
                && classes.stream().allMatch(node -> classOf[node] == 0);
    }

    /** Some lists start with their size. The number of links is then no node that occurs again. */
    private static boolean isSizeLine(Row row, Network network) {
        int links = network.recordCount() - 1;
        double nodes = Weights.number(row.cell(0));
        return row.width() == 2
                && row.cell(1).equals(Integer.toString(links))
                && nodes >= Math.max(2, network.nodeCount() - 2)
                && nodes < links
                && IntStream.rangeClosed(1, links)
                        .noneMatch(record -> network.source(record) == network.target(0)
                                || network.target(record) == network.target(0));
    }

    /** A header that is read as a link makes two nodes that have no other link. Counts such pairs, if the first is one. */
    private static int lonePairsIfFirstIsOne(Network network) {
        BitSet seen = new BitSet();
        BitSet again = new BitSet();
        for (int record = 0; record < network.recordCount(); record++) {
            for (int end = 0; end < 2; end++) {
                int node = end == 0 ? network.source(record) : network.target(record);
                (seen.get(node) ? again : seen).set(node);
            }
            if (again.get(network.source(0)) || again.get(network.target(0))) {
                return 0;
            }
        }
        int pairs = 0;
        for (int record = 0; record < network.recordCount(); record++) {
            pairs += again.get(network.source(record)) || again.get(network.target(record)) ? 0 : 1;
        }
        return pairs;
    }
}
