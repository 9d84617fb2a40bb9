package org.blockline.loader.text.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.words.Wording;

/** The nodes of one mode of a DL file. The data name them by number from 1, or by label in any case. */
final class DlNodes {
    private final Map<String, Integer> byLabel = new HashMap<>();
    private final List<String> labels = new ArrayList<>();
    private final Lines lines;
    private final int declared;
    private boolean embedded;

    DlNodes(Lines lines, int declared, List<String> listed) {
        this.lines = lines;
        this.declared = declared;
        for (String label : listed) {
            byLabel.putIfAbsent(label.toUpperCase(Locale.ROOT), labels.size());
            labels.add(label);
        }
    }

    /** The node that a word of the data names. A label that is new makes a node. */
    int find(String word, boolean isLabel) {
        double number = Weights.number(word);
        if (!isLabel && number % 1 == 0) {
            return lines.within((long) number, "a node's number", declared);
        }
        Integer known = byLabel.get(word.toUpperCase(Locale.ROOT));
        if (known != null) {
            return known;
        } else if (!isLabel) {
            throw lines.fault(Wording.quoted(word) + " is neither a node's number nor one of the labels. Correct it,"
                    + " or add \"labels embedded\" to the header.");
        }
        embedded |= labels.isEmpty();
        byLabel.put(word.toUpperCase(Locale.ROOT), labels.size());
        labels.add(word);
        return labels.size() - 1;
    }

    int count() {
        return embedded ? labels.size() : Math.max(declared, labels.size());
    }

    /** Whether the labels in the data are more or fewer than the header says. */
    boolean beliesHeader() {
        return count() != declared;
    }

    String id(int node) {
        return embedded ? labels.get(node) : Integer.toString(node + 1);
    }

    void label(NetworkBuilder network, int firstNode) {
        for (int node = 0; node < labels.size(); node++) {
            network.label(firstNode + node, labels.get(node));
        }
    }
}
