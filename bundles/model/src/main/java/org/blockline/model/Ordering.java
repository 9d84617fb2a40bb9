package org.blockline.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A permutation of the nodes: which node stands at which position along the diagonal. Immutable. */
public final class Ordering {
    private final int[] nodes;
    private final int[] positions;

    private Ordering(int[] nodes, int[] positions) {
        this.nodes = nodes;
        this.positions = positions;
    }

    /** The nodes in file order. */
    public static Ordering identity(int size) {
        int[] same = new int[size];
        Arrays.setAll(same, i -> i);
        return new Ordering(same, same);
    }

    /**
     * The ordering that puts {@code nodes[i]} at position {@code i}.
     *
     * @throws IllegalArgumentException if that is no permutation
     */
    public static Ordering of(int... nodes) {
        int[] copy = nodes.clone();
        int[] positions = new int[copy.length];
        Arrays.fill(positions, -1);
        for (int position = 0; position < copy.length; position++) {
            int node = copy[position];
            if (node < 0 || node >= copy.length || positions[node] >= 0) {
                throw new IllegalArgumentException(
                        "the order is no permutation: node " + node + " is unknown or repeated");
            }
            positions[node] = position;
        }
        return new Ordering(copy, positions);
    }

    /** The number of nodes, and so of positions. */
    public int size() {
        return nodes.length;
    }

    /** The node at a position. Positions count from 0. */
    public int nodeAt(int position) {
        return nodes[position];
    }

    /** The node's position: the inverse of {@link #nodeAt}. */
    public int positionOf(int node) {
        return positions[node];
    }

    /** A copy of the nodes by position. */
    public int[] toArray() {
        return nodes.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ordering that && Arrays.equals(nodes, that.nodes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(nodes);
    }

    @Override
    public String toString() {
        return Arrays.toString(nodes);
    }
}
