package org.blockline.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * A network as its file lists it: named nodes, and link records that may still repeat, loop or weigh nothing. The
 * stages work on the {@link Graph} made from it, whose nodes have the same numbers. Immutable.
 */
public final class Network {
    /** The most nodes that a network may have. */
    public static final int MAX_NODES = 500_000_000;

    /** The most link records that a network may have: both ends of each must fit one array. */
    public static final int MAX_RECORDS = 1_000_000_000;

    private final NodeTable nodes;
    private final RecordTable records;
    private final boolean directed;
    private final Origin origin;

    Network(NodeTable nodes, RecordTable records, boolean directed, Origin origin) {
        this.nodes = nodes;
        this.records = records;
        this.directed = directed && !nodes.twoMode();
        this.origin = origin;
    }

    /** A builder of an empty, undirected network. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** The file's name, or whatever else tells users which network this is. */
    public String name() {
        return origin.name();
    }

    /** What was assumed or left out in reading, as sentences for the user. */
    public List<String> notes() {
        return origin.notes();
    }

    /** Which columns of a wide table the links came from, in words that follow "Links". */
    public Optional<String> columns() {
        return origin.columns().map(roles -> weighted() ? roles : roles.replaceFirst(", weighted by .*", ""));
    }

    /** The steps by which the network was made from what was read, in their order. */
    public List<Transformation> transformations() {
        return origin.transformations();
    }

    /** The kinds of link that those steps added up or left out. */
    public List<Layer> layers() {
        return origin.layers();
    }

    /** The message for the first negative, NaN or infinite weight, with its place in the file. */
    public Optional<String> weightFault() {
        return weighted() ? origin.weightFault() : Optional.empty();
    }

    /** The number of nodes, which are numbered from 0. */
    public int nodeCount() {
        return nodes.count;
    }

    /** The node's id as the file spells it. Ids are unique within each mode. */
    public String id(int node) {
        return nodes.ids.apply(node);
    }

    /**
     * The number of the node with this id, if there is one. Ids hold across the parts of a network; numbers do not.
     *
     * @throws IllegalArgumentException if each of two modes has such a node
     */
    public OptionalInt find(String id) {
        OptionalInt first = find(id, false);
        OptionalInt second = find(id, true);
        if (first.isPresent() && second.isPresent()) {
            throw new IllegalArgumentException(
                    "Both modes have a node '" + id + "'. Say which with Network.find(id, secondMode).");
        }
        return first.isPresent() ? first : second;
    }

    /** Like {@link #find(String)}, among the nodes of one mode. */
    public OptionalInt find(String id, boolean secondMode) {
        return nodes.find(id, secondMode);
    }

    /** The node's label, or its id if it has none. */
    public String label(int node) {
        return nodes.label(node);
    }

    /** The attributes of the nodes, in rows by node number. */
    public Attributes nodeAttributes() {
        return nodes.attributes;
    }

    /** The coordinates of the nodes, if they were read from a table of points. */
    public Optional<Points> points() {
        return Optional.ofNullable(nodes.points);
    }

    /** Whether there are two kinds of node, with links only between the kinds. */
    public boolean twoMode() {
        return nodes.twoMode();
    }

    /** Whether the node is of the second kind: a column of the rectangular matrix. */
    public boolean secondMode(int node) {
        return nodes.secondMode.get(node);
    }

    /** The file's own words for the first mode and the second, or none. */
    public List<String> modeNames() {
        return twoMode() ? origin.modeNames() : List.of();
    }

    /** Whether records lead from source to target. A two-mode network is never directed. */
    public boolean directed() {
        return directed;
    }

    /** The number of link records, which are numbered from 0. */
    public int recordCount() {
        return records.count;
    }

    /** The number of records as the file lists them: a symmetric matrix has two cells for each mutual record. */
    public int listedRecordCount() {
        return records.count + (origin.mirrored() ? records.mutual.cardinality() : 0);
    }

    /** The number of the record's first node. */
    public int source(int record) {
        return records.sources[record];
    }

    /** The number of the record's second node. */
    public int target(int record) {
        return records.targets[record];
    }

    /** Whether the record runs both ways even in a directed network, as an edge among arcs does. */
    public boolean mutual(int record) {
        return records.mutual.get(record);
    }

    /** Whether the records carry weights, even if all are equal. */
    public boolean weighted() {
        return records.weights != null;
    }

    /** The record's weight as given, or 1. */
    public double weight(int record) {
        return records.weights == null ? 1 : records.weights[record];
    }

    /** The attributes of the link records, in rows by record number. */
    public Attributes linkAttributes() {
        return records.attributes;
    }

    /** The same records, read as arcs or as undirected links. A two-mode network stays undirected. */
    public Network withDirection(boolean isDirected) {
        return new Network(nodes, records, isDirected, origin);
    }

    /** The same records, each of weight 1. */
    public Network withoutWeights() {
        return new Network(nodes, records.withWeights(null), directed, origin);
    }

    /** The same records with other weights, one for each. */
    public Network withWeights(double[] weights) {
        if (weights.length != records.count) {
            throw new IllegalArgumentException(weights.length + " weights for " + records.count + " records");
        }
        RecordTable weighed = records.withWeights(weights.clone());
        // The loader's message has the line of the file, so it stays while it is true.
        boolean sameFault = weighed.firstFault() >= 0 && weighed.firstFault() == records.firstFault();
        Optional<String> fault = sameFault ? origin.weightFault() : weighed.weightFault(name(), nodes.ids);
        return new Network(nodes, weighed, directed, origin.withRecords(fault, origin.mirrored()));
    }

    /**
     * The same nodes, name and notes with the records of another network, and its direction.
     *
     * @param other it has as many nodes as this one
     */
    public Network withLinksOf(Network other) {
        if (other.nodeCount() != nodeCount()) {
            throw new IllegalArgumentException("links among " + other.nodeCount() + " nodes, not " + nodeCount());
        }
        Optional<String> fault = other.records.weightFault(name(), nodes.ids);
        return new Network(nodes, other.records, other.directed, origin.withRecords(fault, other.origin.mirrored()));
    }

    /** The same network with coordinates for its first nodes, or for all. */
    public Network withPoints(Points points) {
        if (points.count() > nodeCount()) {
            throw new IllegalArgumentException(points.count() + " points for " + nodeCount() + " nodes");
        }
        return new Network(nodes.withPoints(points), records, directed, origin);
    }

    /** The same nodes and links with the given nodes as the second mode; an empty set makes it one-mode. */
    public Network withSecondMode(BitSet secondMode) {
        return new Network(nodes.withSecondMode((BitSet) secondMode.clone()), records, directed, origin);
    }

    /** The same network with other labels, one for each node, and other node attributes. */
    public Network withNodeData(List<String> labels, Attributes attributes) {
        return new Network(nodes.withData(new ArrayList<>(labels), attributes), records, directed, origin);
    }

    /** The same network with further nodes of the first mode, which have no links. Their ids must be new. */
    public Network withMoreNodes(List<String> ids) {
        return new Network(nodes.plus(List.copyOf(ids)), records, directed, origin);
    }

    /** The same network with one more note. */
    public Network withNote(String note) {
        return new Network(nodes, records, directed, origin.withNote(note));
    }

    /** The same network with one more step in its {@link #transformations}. The pipeline adds them. */
    public Network after(Transformation step) {
        return new Network(nodes, records, directed, origin.after(step));
    }

    /** The same network with other {@link #layers}. */
    public Network withLayers(List<Layer> layers) {
        return new Network(nodes, records, directed, origin.withLayers(layers));
    }

    /** All the nodes with some of the records, numbered anew in the given order. */
    public Network select(int[] keptRecords) {
        int[] all = IntStream.range(0, nodeCount()).toArray();
        return new Network(nodes, records.select(keptRecords, all), directed, origin);
    }

    /**
     * A part of the network, numbered anew in the same order.
     *
     * @param keptNodes ascending; they include both ends of every kept record
     */
    public Network select(int[] keptNodes, int[] keptRecords) {
        List<Layer> layers =
                layers().stream().map(layer -> layer.select(keptNodes)).toList();
        return new Network(
                nodes.select(keptNodes.clone()),
                records.select(keptRecords, keptNodes),
                directed,
                origin.withLayers(layers));
    }
}
