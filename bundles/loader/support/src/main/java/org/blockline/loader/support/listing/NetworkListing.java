package org.blockline.loader.support.listing;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/**
 * A network as a file lists it: nodes with ids and attributes, and links that name their ends. Links may come before
 * their nodes, whose order is that of their declarations.
 */
public final class NetworkListing {
    private final NetworkBuilder network = Network.builder();
    private final Map<String, Mention> mentions = new LinkedHashMap<>();
    private final BitSet labelled = new BitSet();
    private final String file;
    private final LinkList links;
    private final AttributeSink attributes;
    private int redeclared;
    private String firstRedeclared = "";

    /** An id as the end of a link: its number among those, and the line on which it first stood. */
    private record Mention(int number, long line) {}

    public NetworkListing(Source source, Context context) {
        this.file = source.name();
        this.links = new LinkList(network.name(file), file, context);
        this.attributes = new AttributeSink(network.nodeAttributes(), file);
    }

    public LinkList links() {
        return links;
    }

    /** The number of the node with this id, or -1. */
    public int find(String id) {
        return network.find(id);
    }

    public void note(String note) {
        network.note(note);
    }

    public void noteFurtherGraphs() {
        note(file + " holds several graphs. Only the first was read.");
    }

    /** The number of a node, which is added if it is new, for formats that declare none. */
    public int node(String id) {
        return network.node(id);
    }

    /** The number of a node that the file declares. Two declarations of one id are merged, with a note. */
    public int declare(String id, long line) {
        if (network.find(id) >= 0 && redeclared++ == 0) {
            firstRedeclared = Wording.quoted(id) + " on line " + line;
        }
        return network.node(id);
    }

    /** Sets a node's attributes. Its {@code label} is its label, or failing that its {@code name}. */
    public void describe(int node, Map<String, Value> values, long line) {
        String label = LinkValues.spelling(values, "label");
        String name = LinkValues.spelling(values, "name");
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            Value value = entry.getValue();
            if (!entry.getKey().equals(label)) {
                attributes.set(node, entry.getKey(), value, line);
            } else if (!value.text().isBlank()) {
                network.label(node, value.text());
                labelled.set(node);
            }
            if (entry.getKey().equals(name)
                    && !labelled.get(node)
                    && !value.text().isBlank()) {
                network.label(node, value.text());
            }
        }
    }

    public void link(String source, String target, Direction direction, Map<String, Value> values, long line) {
        links.add(mention(source, line), mention(target, line), direction);
        links.describe(values, line);
    }

    private int mention(String id, long line) {
        return mentions.computeIfAbsent(id, unused -> new Mention(mentions.size(), line))
                .number();
    }

    /** What the links call their ends, in the order of first use. */
    public Set<String> mentioned() {
        return Collections.unmodifiableSet(mentions.keySet());
    }

    /** The network, if every link is between nodes of the file. */
    public Network build() {
        return build(network::find);
    }

    /** The same for links that name their ends by something other than the id. The function gives -1 for no node. */
    public Network build(ToIntFunction<String> nodeOf) {
        int[] nodes = new int[mentions.size()];
        mentions.forEach((id, mention) -> {
            nodes[mention.number()] = nodeOf.applyAsInt(id);
            if (nodes[mention.number()] < 0) {
                throw InputException.at(
                        file,
                        mention.line(),
                        "a link names the node " + Wording.quoted(id)
                                + ", which the file does not declare. Add the node, or remove the link.");
            }
        });
        if (redeclared > 0) {
            note(Wording.count(redeclared, "node repeats", "nodes repeat") + " an earlier id, first " + firstRedeclared
                    + ". Nodes with one id were merged.");
        }
        links.renumber(end -> nodes[end]);
        links.finish();
        return network.build();
    }
}
