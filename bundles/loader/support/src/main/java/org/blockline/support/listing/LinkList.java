package org.blockline.support.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.text.Limits;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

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
    private int[] sources = new int[0];
    private int[] targets = new int[0];
    private int count;
    private boolean directedByDefault;
    private boolean matrix;

    public LinkList(NetworkBuilder network, String file, Context context) {
        this.network = network;
        this.file = file;
        this.context = context;
        this.values = new LinkValues(network, file, context);
    }

    public int count() {
        return count;
    }

    /** Sets the direction of all links that state none, earlier ones too. */
    public void directedByDefault(boolean directed) {
        directedByDefault = directed;
    }

    /** Says that the format has no word on direction. */
    public void directionIsUnstated() {
        if (count > 0) {
            network.note(
                    file + " does not say whether its links are directed. They are not, unless --directed is given.");
        }
    }

    /** Says that the format gives a link the weight 1 by leaving it out, so that this needs no note. */
    public void weightsAreOptional() {
        values.weightsAreOptional();
    }

    /** Says that the arcs are the cells of a square matrix. If that is symmetric, the network is undirected. */
    public void cellsOfSquareMatrix() {
        matrix = true;
    }

    public void add(int source, int target, Direction direction, long line) {
        if (count == sources.length) {
            Limits.links(count + 1L, file, line);
            int capacity = (int) Math.min(Network.MAX_RECORDS, 16 + count * 3L / 2);
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
        }
        if (count % RECORDS_PER_CHECK == 0) {
            context.checkCancelled();
        }
        if (direction != Direction.DEFAULT) {
            (direction == Direction.ARC ? arcs : edges).set(count);
        }
        sources[count] = source;
        targets[count++] = target;
    }

    /** Gives the last link the weight that the format has a place for. */
    public void weigh(String text, long line) {
        values.setWeight(count - 1, text, line);
    }

    /** The same for a weight that the file has as a number. */
    public void weigh(double weight) {
        values.setWeight(count - 1, weight);
    }

    /** Says in which layer or relation the next links are. Empty text is none. */
    public void layer(String name) {
        layers.start(name, count);
    }

    /** Keeps the layers under the format's own name for them too. */
    public void callLayers(String attribute) {
        layers.alsoAs(attribute);
    }

    /** Gives the last link its attributes. */
    public void describe(Map<String, Value> attributes, long line) {
        values.set(count - 1, attributes, line);
    }

    /** Replaces the numbers that the ends had so far. */
    public void renumber(IntUnaryOperator nodeOfEnd) {
        for (int record = 0; record < count; record++) {
            sources[record] = nodeOfEnd.applyAsInt(sources[record]);
            targets[record] = nodeOfEnd.applyAsInt(targets[record]);
        }
    }

    /** Hands the links to the network. */
    public void finish() {
        double[] weights = values.finish(count);
        BitSet undirected = edges;
        if (!directedByDefault) {
            undirected.set(0, count);
            undirected.andNot(arcs);
        }
        if (matrix && undirected.isEmpty() && !values.hasAttributes() && isSymmetric(weights)) {
            keepOneTriangle(weights);
            return;
        }
        network.links(Arrays.copyOf(sources, count), Arrays.copyOf(targets, count), weights);
        layers.giveTo(network.linkAttributes(), count, record -> record);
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

    /** A fingerprint of a cell. Sums of them compare two sets of cells without sorting either. */
    public static long fingerprint(int row, int column, double weight) {
        return mixed(mixed((long) row << Integer.SIZE | column) + Double.doubleToLongBits(weight));
    }

    private static long mixed(long seed) {
        return new SplittableRandom(seed).nextLong();
    }

    private boolean isSymmetric(double @Nullable [] weights) {
        long balance = 0;
        for (int cell = 0; cell < count; cell++) {
            double weight = weights == null ? 1 : weights[cell];
            long difference = fingerprint(sources[cell], targets[cell], weight)
                    - fingerprint(targets[cell], sources[cell], weight);
            // An odd factor for each layer keeps a cell from being the mirror image of one in another layer.
            balance += difference * (2L * layers.of(cell).hashCode() + 1);
        }
        return balance == 0;
    }

    private void keepOneTriangle(double @Nullable [] weights) {
        int[] kept = IntStream.range(0, count)
                .filter(cell -> sources[cell] <= targets[cell])
                .toArray();
        network.links(
                Arrays.stream(kept).map(cell -> sources[cell]).toArray(),
                Arrays.stream(kept).map(cell -> targets[cell]).toArray(),
                weights == null
                        ? null
                        : Arrays.stream(kept).mapToDouble(cell -> weights[cell]).toArray());
        for (int record = 0; record < kept.length; record++) {
            if (sources[kept[record]] != targets[kept[record]]) {
                network.mutual(record);
            }
        }
        layers.giveTo(network.linkAttributes(), kept.length, record -> kept[record]);
        network.mirrored();
    }
}
