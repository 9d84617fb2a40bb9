package org.blockline.loader.support.table;

import java.io.IOException;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** Reads {@link Nominations} in columns of their own. The other columns describe the node that the row is about. */
final class SurveyReader {

    private final Nominations survey;
    private final Header header;
    private final Reading reading;
    private final NetworkBuilder network;
    private final Tally nameless = new Tally("the row names nobody in its first place, and was skipped.");
    private final Tally unanswered = new Tally("NA, or the like, was taken for no answer.");

    SurveyReader(Nominations survey, Header header, Reading reading) {
        this.survey = survey;
        this.header = header;
        this.reading = reading;
        this.network = reading.newNetwork();
    }

    Network read() throws IOException {
        reading.eachRow(header.body(), this::add);
        nameless.report(reading);
        unanswered.report(reading);
        // A survey asks who names whom. An adjacency list has no header, and may give each link only once.
        network.directed(header.present());
        network.columns("from " + header.shown(survey.source()) + " to each of "
                + (survey.targets().isEmpty()
                        ? "the others"
                        : Wording.listed(
                                survey.targets().stream().map(header::name).toList())));
        if (header.present() || reading.context().get(TableSettings.LAYOUT).equals(TableSettings.GUESS)) {
            reading.note("Each row of " + reading.table().name() + " was read as a node and those that it links to"
                    + (header.present() ? ", so the network is directed; --undirected overrules. " : ". ")
                    + reading.layoutFlag("links") + " reads each row as one link.");
        }
        return reading.finish(network);
    }

    private void add(Row row) {
        String id = row.cell(survey.source());
        if (header.present()
                && !survey.targets().isEmpty()
                && row.width() > header.names().size()) {
            throw reading.fault(
                    row.line(),
                    row.width() + " cells under a header of " + header.names().size()
                            + ". Give each column a name, and put quotes around a name that holds the separator.");
        } else if (id.isEmpty() || Cells.isError(id)) {
            nameless.add(row.line());
            return;
        }
        int node = network.node(id);
        boolean twoMode = reading.context().get(ReadOptions.BIPARTITE);
        for (String named : survey.of(row)) {
            // Nan and Na are people.
            boolean nobody = named.equals(".") || (Cells.isMissing(named) && !named.matches("Nan?"));
            if ((header.present() && nobody) || Cells.isError(named)) {
                unanswered.add(row.line());
            } else {
                network.link(node, twoMode ? network.secondModeNode(named) : network.node(named));
            }
        }
        for (int column = 0; column < row.width() && !survey.targets().isEmpty(); column++) {
            if (column != survey.source() && !survey.targets().contains(column)) {
                Cells.describe(network.nodeAttributes(), node, header.name(column), row.cell(column));
            }
        }
    }
}
