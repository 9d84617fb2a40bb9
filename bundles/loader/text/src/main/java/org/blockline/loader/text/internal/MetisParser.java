package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.loader.support.listing.AttributeSink;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.LinkList;
import org.blockline.loader.support.listing.Symmetry;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;

/** Reads a METIS graph. Each link is listed at both its ends, and that makes one record. */
final class MetisParser {
    private static final String OTHER_FORMAT = " If this is no METIS file, name its format with --format.";

    private final NetworkBuilder network = Network.builder();
    private final Lines lines;
    private final LinkList links;
    private final AttributeSink attributes;

    /** For each node, the fingerprints of what earlier nodes say of it less what it says of them: 0 if they agree. */
    private long[] balance = new long[0];

    /** The same for nodes beyond the array's end. */
    private final Map<Integer, Long> far = new HashMap<>();

    /**
     * The first line.
     *
     * @param nodeWeights how many weights each node has
     */
    record Header(int nodes, long links, boolean sized, int nodeWeights, boolean weighted) {
        private static final List<Long> FORMATS = List.of(0L, 1L, 10L, 11L, 100L, 101L, 110L, 111L);

        static Header read(Lines lines) throws IOException {
            if (!lines.next()) {
                throw lines.fault("the line with the numbers of nodes and links is missing. Is the file cut off?");
            }
            int nodes = lines.nodeCount("the number of nodes");
            int links = Limits.links(lines.count("the number of links"), lines.file(), lines.number());
            int format = FORMATS.indexOf(lines.hasField() ? lines.count("the format code") : 0);
            int weights = Math.max(1, lines.hasField() ? lines.nodeCount("the number of node weights") : 1);
            if (format < 0 || lines.hasField()) {
                throw lines.fault("expected the numbers of nodes and links, and at most a format code of three binary"
                        + " digits and a number of node weights." + OTHER_FORMAT);
            }
            return new Header(nodes, links, (format & 4) != 0, (format & 2) != 0 ? weights : 0, (format & 1) != 0);
        }

        int nodeFields() {
            return nodeWeights + (sized ? 1 : 0);
        }
    }

    MetisParser(Lines lines, Context context) {
        this.lines = lines;
        this.links = new LinkList(network.name(lines.file()), lines.file(), context);
        this.attributes = new AttributeSink(network.nodeAttributes(), lines.file());
    }

    Network network() throws IOException {
        Header header = Header.read(lines);
        long headerLine = lines.number();
        int listed = 0;
        while (listed < header.nodes() && lines.nextOrEmpty()) {
            readNode(listed++, header);
        }
        if (lines.next()) {
            throw lines.fault("there are more lines than the " + header.nodes()
                    + " nodes of the header. An empty line counts as a node." + OTHER_FORMAT);
        }
        if (listed < header.nodes() && (links.count() != header.links() || isOwed(listed))) {
            throw lines.fault("the file ends after " + listed + " of its " + header.nodes() + " nodes. Is it cut off?"
                    + OTHER_FORMAT);
        }
        lines.checkClaim(header.nodes(), listed, headerLine);
        if (links.count() != header.links()) {
            network.note("The header of " + lines.file() + " counts " + header.links() + " links, but the file lists "
                    + links.count() + ".");
        }
        network.nodes(header.nodes(), node -> Integer.toString(node + 1));
        links.finish();
        IntStream.range(0, links.count()).forEach(network::mutual);
        return network.build();
    }

    private void readNode(int node, Header header) {
        if (header.sized()) {
            attributes.set(node, "size", Value.guess(lines.field("the node's size")), lines.number());
        }
        for (int i = 1; i <= header.nodeWeights(); i++) {
            String name = header.nodeWeights() == 1 ? "weight" : "weight" + i;
            attributes.set(node, name, Value.guess(lines.field("the node's weight")), lines.number());
        }
        while (lines.hasField()) {
            int other = lines.index("a neighbour", header.nodes());
            String weight = header.weighted() ? lines.field("the link's weight") : "";
            long print = Symmetry.fingerprint(Math.min(node, other), Math.max(node, other), Weights.number(weight));
            if (other >= node) {
                links.add(node, other, Direction.EDGE);
                links.weigh(weight, lines.number());
            }
            if (other != node) {
                owe(Math.max(node, other), other > node ? print : -print);
            }
        }
        if (owed(node) != 0) {
            throw lines.fault("node " + (node + 1) + " and the nodes before it disagree about their links. METIS lists"
                    + " each link at both ends, with one weight." + OTHER_FORMAT);
        }
    }

    /** The array grows with the links read, never with a number that the file merely names. */
    private void owe(int node, long print) {
        if (node >= balance.length && node / 16 <= links.count() + lines.number()) {
            balance = Arrays.copyOf(balance, (int) Math.min(Network.MAX_NODES, 16 + node * 3L / 2));
        }
        if (node < balance.length) {
            balance[node] += print;
        } else {
            far.merge(node, print, Long::sum);
        }
    }

    private long owed(int node) {
        return (node < balance.length ? balance[node] : 0) + far.getOrDefault(node, 0L);
    }

    /** Whether any node from this one on has been named as a neighbour. */
    private boolean isOwed(int from) {
        return IntStream.range(from, balance.length).anyMatch(node -> balance[node] != 0)
                || far.keySet().stream().anyMatch(node -> node >= from);
    }
}
