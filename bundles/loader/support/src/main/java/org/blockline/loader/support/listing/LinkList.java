package org.blockline.loader.support.listing;

import java.util.BitSet;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Collects the link records of a network between numbered ends, and settles their direction and weights last. */
public final class LinkList {
    private static final int RECORDS_PER_CHECK = 1 << 16;

    private final Layers layers = new Layers();
    private final BitSet arcs = new BitSet();
    private final BitSet edges = new BitSet();
    private final NetworkBuilder network;
    private final String file;
    private final Context context;
    private final LinkValues values;
    private final LinkArrays links;
    private boolean directedByDefault;
    private boolean weightsAreOptional;
    private boolean matrix;

    public LinkList(NetworkBuilder network, String file, Context context) {
        this.network = network;
        this.file = file;
        this.context = context;
        this.links = new LinkArrays(file);
        this.values = new LinkValues(network, file, context);
    }

    public int count() {
        return links.count();
    }

    /** Sets the direction of all links that state none, earlier ones too. */
    public void directedByDefault(boolean directed) {
        directedByDefault = directed;
    }

    /** Says that the format has no word on direction. */
    public void directionIsUnstated() {
        if (count() > 0) {
            network.note(
                    file + " does not say whether its links are directed. They are not, unless --directed is given.");
        }
    }

    /** Says that the format gives a link the weight 1 by leaving it out, so that this needs no note. */
    public void weightsAreOptional() {
        weightsAreOptional = true;
    }

    /** Says that the arcs are the cells of a square matrix. If that is symmetric, the network is undirected. */
    public void cellsOfSquareMatrix() {
        matrix = true;
    }

    public void add(int source, int target, Direction direction) {
        if (count() % RECORDS_PER_CHECK == 0) {
            context.checkCancelled();
        }
        if (direction != Direction.DEFAULT) {
            (direction == Direction.ARC ? arcs : edges).set(count());
        }
        links.add(source, target);
    }

    /** Gives the last link the weight that the format has a place for. */
    public void weigh(String text, long line) {
        values.setWeight(count() - 1, text, line);
    }

    /** Says in which layer or relation the next links are. Empty text is none. */
    public void layer(String name) {
        layers.start(name, count());
    }

    /** Keeps the layers under the format's own name for them too. */
    public void callLayers(String attribute) {
        layers.alsoAs(attribute);
    }

    /** Gives the last link its attributes. */
    public void describe(Map<String, Value> attributes, long line) {
        values.set(count() - 1, attributes, line);
    }

    /** Replaces the numbers that the ends had so far. */
    public void renumber(IntUnaryOperator nodeOfEnd) {
        links.renumber(nodeOfEnd, nodeOfEnd);
    }

    /** Hands the links to the network. */
    public void finish() {
        int count = count();
        links.weigh(values.finish(count, weightsAreOptional, context));
        BitSet undirected = edges;
        if (!directedByDefault) {
            undirected.set(0, count);
            undirected.andNot(arcs);
        }
        Symmetry symmetry = matrix && undirected.isEmpty() && !values.hasAttributes()
                ? Symmetry.of(
                        links, network.nodeCount(), cell -> layers.of(cell).hashCode())
                : Symmetry.NONE;
        layers.giveTo(
                network.linkAttributes(),
                count,
                cell -> symmetry == Symmetry.NONE || links.source(cell) <= links.target(cell));
        if (symmetry != Symmetry.NONE) {
            symmetry.fold(links, network, file);
            return;
        }
        links.giveTo(network);
        int edgeCount = undirected.cardinality();
        boolean directed = count == 0 ? directedByDefault : edgeCount < count;
        network.directed(directed);
        if (directed && edgeCount > 0) {
            undirected.stream().forEach(network::mutual);
            network.note(file + " mixes directed links with "
                    + Wording.count(edgeCount, "undirected one, which counts", "undirected ones, which count")
                    + " in both directions; --undirected drops all direction.");
        }
    }
}
