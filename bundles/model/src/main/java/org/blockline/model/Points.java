package org.blockline.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The coordinates of nodes, in rows by node number. Immutable. */
public final class Points {
    private final List<String> columns;
    private final double[][] rows;

    private Points(List<String> columns, double[][] rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** A builder of points with these names for their coordinates, of which there must be at least one. */
    public static Builder builder(List<String> columns) {
        if (columns.isEmpty()) {
            throw new IllegalArgumentException("points need a coordinate");
        }
        return new Builder(List.copyOf(columns));
    }

    /** The number of points. They belong to the first nodes: nodes that were added later have none. */
    public int count() {
        return rows.length;
    }

    /** The names of the coordinates. */
    public List<String> columns() {
        return columns;
    }

    /** The number of coordinates of each point. */
    public int dimensions() {
        return columns.size();
    }

    /** One coordinate of a node's point. */
    public double value(int node, int column) {
        return rows[node][column];
    }

    /** The points of some nodes, which are given in ascending order. */
    public Points select(int[] nodes) {
        return new Points(
                columns,
                Arrays.stream(nodes)
                        .filter(node -> node < rows.length)
                        .mapToObj(node -> rows[node])
                        .toArray(double[][]::new));
    }

    /** Collects points in the order of their nodes. */
    public static final class Builder {
        private final List<String> columns;
        private final List<double[]> rows = new ArrayList<>();

        private Builder(List<String> columns) {
            this.columns = columns;
        }

        /** Adds a copy of a point, which has a finite number for each column. */
        public Builder add(double... point) {
            if (point.length != columns.size()) {
                throw new IllegalArgumentException("a point has " + point.length + " of " + columns.size() + " values");
            }
            for (double value : point) {
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException("a point has the coordinate " + value);
                }
            }
            rows.add(point.clone());
            return this;
        }

        /** The points so far. */
        public Points build() {
            return new Points(columns, rows.toArray(double[][]::new));
        }
    }
}
