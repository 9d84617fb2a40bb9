package org.blockline.pipeline.engine.internal.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Gives a network the labels, attributes and further nodes of a node table. */
final class NodeData {
    private NodeData() {}

    /** Where both have a value for a node, the table's wins. */
    static Network merged(Network network, Network table) {
        Optional<Network> labelled = NameList.label(network, table);
        return labelled.isPresent() ? labelled.get() : joined(network, table);
    }

    private static Network joined(Network network, Network table) {
        NodeMatch match = NodeMatch.of(network, network, table);
        int[] added = newRows(network, table, match);
        Network grown =
                network.withMoreNodes(Arrays.stream(added).mapToObj(match::key).toList());
        List<String> labels = new ArrayList<>();
        Attributes.Builder attributes = Attributes.builder();
        for (int node = 0; node < grown.nodeCount(); node++) {
            int row = node < network.nodeCount() ? match.row(node) : added[node - network.nodeCount()];
            boolean labelled = row != NodeMatch.MISSING
                    && (match.namesNodes() || !table.label(row).equals(table.id(row)));
            labels.add(labelled ? table.label(row) : grown.label(node));
            copy(network.nodeAttributes(), node, attributes, node);
            if (row != NodeMatch.MISSING) {
                copy(table.nodeAttributes(), row, attributes, node);
            }
        }
        Network merged = grown.withNodeData(labels, attributes.build());
        for (String note : notes(network, table, match, added)) {
            merged = merged.withNote(note);
        }
        return merged;
    }

    private static int[] newRows(Network network, Network table, NodeMatch match) {
        int[] spare = match.spareRows(table);
        Set<String> taken = new HashSet<>();
        for (int node = 0; spare.length > 0 && node < network.nodeCount(); node++) {
            taken.add(network.id(node));
        }
        return Arrays.stream(spare).filter(row -> taken.add(match.key(row))).toArray();
    }

    static void copy(Attributes from, int row, Attributes.Builder to, int node) {
        for (String name : from.names()) {
            from.value(name, row).ifPresent(value -> to.set(node, name, from.type(name), value));
        }
    }

    private static List<String> notes(Network network, Network table, NodeMatch match, int[] added) {
        List<String> notes = new ArrayList<>(table.notes());
        match.note(table).ifPresent(notes::add);
        if (match.count() < network.nodeCount()) {
            notes.add(Wording.count(network.nodeCount() - match.count(), "node has", "nodes have") + " no row in "
                    + table.name() + ".");
        }
        if (added.length > 0) {
            notes.add(table.name() + " adds " + Wording.count(added.length, "node")
                    + " that the network does not have, starting with " + Wording.quoted(match.key(added[0])) + ".");
        }
        return notes;
    }
}
