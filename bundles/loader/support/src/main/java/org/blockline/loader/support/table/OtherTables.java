package org.blockline.loader.support.table;

import java.util.List;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;

/** Knows the headers of tables that are often given for a network, but have no columns for the ends of links. */
final class OtherTables {
    private OtherTables() {}

    /** Refuses such a table, unless the user has said how to read it. */
    static void refuse(List<String> top, Reading reading) {
        boolean settled = !reading.context().get(ReadOptions.SOURCE).isEmpty()
                || !reading.context().get(ReadOptions.TARGET).isEmpty()
                || !reading.header().orElse(true);
        if (settled || Vocabulary.namesEnds(top)) {
            return;
        }
        String name = reading.table().name();
        List<String> keys = Vocabulary.keys(top);
        if (keys.containsAll(List.of("sharedname", "interaction"))) {
            throw new InputException(name + " is an edge table of Cytoscape, which has no columns for the ends of its"
                    + " links. Export the network itself, as SIF, GraphML or cyjs.");
        }
        if (keys.containsAll(List.of("node", "label", "position"))
                || keys.containsAll(List.of("community", "size", "conductance"))) {
            throw new InputException(name + " is a saved result, which holds no links. Give the network's own file."
                    + " Saved communities go with --truth, or with score.");
        }
        if (keys.indexOf("id") == 0 && keys.indexOf("label") == 1 && !Vocabulary.hasPair(top)) {
            throw new InputException(name + " looks like a table of nodes. Give the table of links, and this one with"
                    + " --nodes. If it does hold links, name their ends with --source and --target.");
        }
    }
}
