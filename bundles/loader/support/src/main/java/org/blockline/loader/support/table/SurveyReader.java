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
    private final NetworkBuilder network = Network.builder();

    SurveyReader(Nominations survey, Header header, Reading reading) {
        this.survey = survey;
        this.header = header;
        this.reading = reading;
    }

    Network read() throws IOException {
        reading.eachRow(header.body().first().line(), this::add);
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
        if (!survey.targets().isEmpty()) {
            header.checkWidth(row, reading);
        }
        if (id.isEmpty() || Cells.isError(id)) {
            reading.note(row.line(), "the row names nobody in its first place, and was skipped.");
            return;
        }
        int node = network.node(id);
        boolean twoMode = reading.context().get(ReadOptions.BIPARTITE);
        for (String named : survey.of(row)) {
            // Nan and Na are people.
            boolean nobody = named.equals(".") || (Cells.isMissing(named) && !named.matches("Nan?"));
            if ((header.present() && nobody) || Cells.isError(named)) {
                reading.note(row.line(), "NA, or the like, was taken for no answer.");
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
