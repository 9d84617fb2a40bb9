package org.blockline.exporter.picture.internal.report;

import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.model.Network;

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

    int neighbourLists() {
        return (int) (share * NEIGHBOUR_LISTS);
    }
}
