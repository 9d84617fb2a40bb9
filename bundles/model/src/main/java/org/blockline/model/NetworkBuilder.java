package org.blockline.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Collects the nodes and link records of one {@link Network}. Not thread-safe, and spent once it has built. */
public final class NetworkBuilder {
    private final Map<String, Integer> firstModeNumbers = new HashMap<>();
    private final Map<String, Integer> secondModeNumbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();
    private final List<@Nullable String> labels = new ArrayList<>();
    private final BitSet secondMode = new BitSet();
    private final BitSet mutual = new BitSet();
    private final Attributes.Builder nodeAttributes = Attributes.builder();
    private final Attributes.Builder linkAttributes = Attributes.builder();
    private final List<String> notes = new ArrayList<>();
    private IntFunction<String> idOf = ids::get;
    private int nodeCount;
    private int recordCount;
    private int[] sources = new int[0];
    private int[] targets = new int[0];
    private double @Nullable [] weights;
    private boolean directed;
    private boolean mirrored;
    private String name = "network";
    private Optional<String> weightFault = Optional.empty();
    private Optional<String> columns = Optional.empty();
    private List<String> modeNames = List.of();
    private boolean built;

    NetworkBuilder() {}

    /** Names the network for messages and titles. */
    public NetworkBuilder name(String networkName) {
        name = networkName;
        return this;
    }

    /** Says whether records lead from source to target. By default they do not. */
    public NetworkBuilder directed(boolean isDirected) {
        directed = isDirected;
        return this;
    }

    /** Tells the user what was assumed or left out. A repeated note counts once. */
    public NetworkBuilder note(String note) {
        if (!notes.contains(note)) {
            notes.add(note);
        }
        return this;
    }

    /** Says which columns of a table were read, as in "from column 2 to column 3". It is no warning. */
    public NetworkBuilder columns(String roles) {
        columns = Optional.of(roles);
        return this;
    }

    /** Gives the file's own words for the two modes, such as the headings of their columns. */
    public NetworkBuilder modeNames(String first, String second) {
        modeNames = List.of(first, second);
        return this;
    }

    /** Records where a weight was negative, NaN or infinite. The first message is kept. */
    public NetworkBuilder weightFault(String message) {
        weightFault = weightFault.or(() -> Optional.of(message));
        return this;
    }

    /** The number of nodes so far. */
    public int nodeCount() {
        return nodeCount;
    }

    /** The number of link records so far. */
    public int recordCount() {
        return recordCount;
    }

    /** The number of the node with this id, which is added if it is new. */
    public int node(String id) {
        return numberIn(firstModeNumbers, id);
    }

    /** Like {@link #node}, among the nodes of the second mode. It makes the network two-mode. */
    public int secondModeNode(String id) {
        int node = numberIn(secondModeNumbers, id);
        secondMode.set(node);
        return node;
    }

    /** The number of the node that {@link #node} added under this id, or -1. */
    public int find(String id) {
        return firstModeNumbers.getOrDefault(id, -1);
    }

    private int numberIn(Map<String, Integer> numbers, String id) {
        Integer known = numbers.get(id);
        if (known != null) {
            return known;
        }
        if (ids.size() != nodeCount) {
            throw new IllegalStateException("the nodes were given all at once");
        }
        checkLimit(nodeCount + 1L, Network.MAX_NODES, "nodes");
        numbers.put(id, nodeCount);
        ids.add(id);
        return nodeCount++;
    }

    /** Gives all nodes at once, in place of {@link #node}. The function must be pure and its ids distinct. */
    public NetworkBuilder nodes(int count, IntFunction<String> id) {
        checkLimit(count, Network.MAX_NODES, "nodes");
        nodeCount = count;
        idOf = id;
        return this;
    }

    /** Moves a node that is already there into the second mode. */
    public NetworkBuilder secondMode(int node) {
        secondMode.set(Objects.checkIndex(node, nodeCount));
        return this;
    }

    /** Gives a node that is already there a name to show in place of its id. */
    public NetworkBuilder label(int node, String label) {
        while (labels.size() <= Objects.checkIndex(node, nodeCount)) {
            labels.add(null);
        }
        labels.set(node, label);
        return this;
    }

    /** The attributes of the nodes, in rows by node number. */
    public Attributes.Builder nodeAttributes() {
        return nodeAttributes;
    }

    /** The attributes of the link records, in rows by record number. */
    public Attributes.Builder linkAttributes() {
        return linkAttributes;
    }

    /** Adds a link record between two ids, and the nodes if they are new. */
    public NetworkBuilder link(String source, String target) {
        return link(node(source), node(target));
    }

    /** Adds a record with a weight between two ids, and the nodes if they are new. */
    public NetworkBuilder link(String source, String target, double weight) {
        return link(node(source), node(target), weight);
    }

    /** Adds a link record between two node numbers. Its own number is the {@link #recordCount} before the call. */
    public NetworkBuilder link(int source, int target) {
        if (recordCount == sources.length) {
            grow();
        }
        sources[recordCount] = source;
        targets[recordCount] = target;
        if (weights != null) {
            weights[recordCount] = 1;
        }
        recordCount++;
        return this;
    }

    /** Adds a record with a weight. It makes the network weighted, and records without a weight count 1. */
    public NetworkBuilder link(int source, int target, double weight) {
        link(source, target);
        if (weights == null) {
            weights = new double[sources.length];
            Arrays.fill(weights, 1);
        }
        weights[recordCount - 1] = weight;
        return this;
    }

    /**
     * Gives all records at once, in place of {@link #link}. Record {@code i} leads from the node numbered
     * {@code allSources[i]} to {@code allTargets[i]}; {@link #build} checks that these exist. The arrays are copied.
     *
     * @param allWeights null for a network without weights
     * @throws IllegalArgumentException if the arrays differ in length
     */
    public NetworkBuilder links(int[] allSources, int[] allTargets, double @Nullable [] allWeights) {
        if (allSources.length != allTargets.length || (allWeights != null && allWeights.length != allSources.length)) {
            throw new IllegalArgumentException("The arrays differ in length: "
                    + lengths(allSources, allTargets, allWeights) + ". Give each one entry for each link.");
        }
        return links(
                allSources.clone(),
                allTargets.clone(),
                allWeights == null ? null : allWeights.clone(),
                allSources.length);
    }

    /**
     * Like {@link #links(int[], int[], double[])}, from the first {@code count} entries of arrays with room to spare.
     * It is for loaders, which cannot afford a copy: the network takes the arrays over, so do not touch them again.
     */
    public NetworkBuilder links(int[] allSources, int[] allTargets, double @Nullable [] allWeights, int count) {
        int room = Math.min(allSources.length, allTargets.length);
        if (count < 0 || count > (allWeights == null ? room : Math.min(room, allWeights.length))) {
            throw new IndexOutOfBoundsException(
                    "There are not " + count + " links in " + lengths(allSources, allTargets, allWeights) + ".");
        }
        checkLimit(count, Network.MAX_RECORDS, "links");
        sources = allSources;
        targets = allTargets;
        weights = allWeights;
        recordCount = count;
        return this;
    }

    private static String lengths(int[] allSources, int[] allTargets, double @Nullable [] allWeights) {
        return allSources.length + " sources" + (allWeights == null ? " and " : ", ") + allTargets.length + " targets"
                + (allWeights == null ? "" : " and " + allWeights.length + " weights");
    }

    /** Marks a record as running both ways, for an edge among arcs. */
    public NetworkBuilder mutual(int record) {
        mutual.set(Objects.checkIndex(record, recordCount));
        return this;
    }

    /** Says that the file lists each mutual record twice, as a symmetric matrix does. */
    public NetworkBuilder mirrored() {
        mirrored = true;
        return this;
    }

    private void grow() {
        checkLimit(recordCount + 1L, Network.MAX_RECORDS, "links");
        int capacity = (int) Math.min(Network.MAX_RECORDS, 16 + recordCount * 3L / 2);
        sources = Arrays.copyOf(sources, capacity);
        targets = Arrays.copyOf(targets, capacity);
        weights = weights == null ? null : Arrays.copyOf(weights, capacity);
    }

    private void checkLimit(long count, int limit, String what) {
        if (count > limit) {
            throw new InputException(
                    name + " has more than " + limit + " " + what + ", which is the limit. Use a part of it.");
        }
    }

    /**
     * The network. It takes over the builder's arrays, so a builder builds only once.
     *
     * @throws IndexOutOfBoundsException if a record names a node number that does not exist
     */
    public Network build() {
        if (built) {
            throw new IllegalStateException("a builder builds one network");
        }
        built = true;
        for (int record = 0; record < recordCount; record++) {
            checkEnd(record, "source", sources[record]);
            checkEnd(record, "target", targets[record]);
        }
        RecordTable records = new RecordTable(
                recordCount, sources, targets, weights, (BitSet) mutual.clone(), linkAttributes.build());
        weightFault = weightFault.or(() -> records.weightFault(name, idOf));
        return new Network(
                new NodeTable(
                        nodeCount,
                        idOf,
                        new ArrayList<>(labels),
                        (BitSet) secondMode.clone(),
                        nodeAttributes.build(),
                        null),
                records,
                directed,
                new Origin(name, List.copyOf(notes), weightFault, mirrored, columns, modeNames, List.of(), List.of()));
    }

    private void checkEnd(int record, String end, int node) {
        if (node < 0 || node >= nodeCount) {
            throw new IndexOutOfBoundsException("Link " + record + " has the " + end + " " + node + ", but "
                    + (nodeCount == 0
                            ? "there are no nodes. Give them with nodes(count, id) or node(id)."
                            : "the nodes are numbered from 0 to " + (nodeCount - 1) + "."));
        }
    }
}
