package org.blockline.exporter.picture.internal.report;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.model.Network;
import org.blockline.model.Partition;

/**
 * How much detail one network may put into the report.
 *
 * @param share its part of what a whole report may hold, up to 1
 */
record Allowance(double share) {
    private static final int NODES = 1_200_000;
    private static final int NAME_LETTERS = 16_000_000;
    private static final int LINKS = 1_250_000;
    private static final int SAMPLED_LINKS = 700_000;
    private static final int NEIGHBOUR_LISTS = 20_000;
    private static final int NAMES_MEASURED = 1000;

    /** A node's roles take about ten bytes, as much as all else that is listed of it. */
    private static final int NODES_WITH_ROLES = 200_000;

    /** A value takes about half a byte. */
    private static final int ATTRIBUTE_VALUES = 4_000_000;

    /** For the nodes' own values, once packed. */
    private static final int VALUE_LETTERS = 3_000_000;

    /** More than a reader will go through in a menu. */
    private static final int ATTRIBUTES = 200;

    /** A community takes about fifteen bytes. */
    private static final int FINER_COMMUNITIES = 150_000;

    Allowance part(double part) {
        return new Allowance(share * part);
    }

    /** How many nodes can be listed, given how long their names are. */
    int nodes(Network network) {
        int measured = Math.min(NAMES_MEASURED, network.nodeCount());
        double letters = IntStream.range(0, measured)
                .map(i -> (int) ((long) i * network.nodeCount() / measured))
                .map(node -> 1
                        + network.id(node).length()
                        + (network.label(node).equals(network.id(node))
                                ? 0
                                : network.label(node).length()))
                .average()
                .orElse(1);
        return (int) (share * Math.min(NODES, NAME_LETTERS / letters));
    }

    /**
     * One in how many of a matrix's links is kept.
     *
     * @param interest the part of a full sample that the matrix is worth, if it has to be sampled at all
     */
    int stride(Matrix matrix, double interest) {
        double cost = matrix.linkCount() * (matrix.weighted() ? 2.0 : 1);
        return cost <= share * LINKS ? 1 : (int) Math.min(1e9, Math.ceil(cost / (share * interest * SAMPLED_LINKS)));
    }

    boolean roles(int listed) {
        return listed <= share * NODES_WITH_ROLES;
    }

    int attributes(int listed) {
        return (int) Math.min(ATTRIBUTES, share * ATTRIBUTE_VALUES / Math.max(1, listed));
    }

    long valueLetters() {
        return (long) (share * VALUE_LETTERS);
    }

    /** How many of the levels fit. The answer and the coarser ones always do. */
    int levels(List<Partition> levels, int answer) {
        int kept = answer + 1;
        long finer = 0;
        for (Partition level : levels.subList(kept, levels.size())) {
            finer += level.count();
            kept += finer <= share * FINER_COMMUNITIES ? 1 : 0;
        }
        return kept;
    }

    int neighbourLists() {
        return (int) (share * NEIGHBOUR_LISTS);
    }
}
