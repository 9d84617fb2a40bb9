package org.blockline.loader.text.internal;

import java.util.stream.IntStream;
import org.blockline.model.NetworkBuilder;
import org.blockline.support.listing.LinkList;

/** The nodes of a sparse matrix. Rows and columns have their numbers from 1 as ids. */
record MatrixSize(int rows, int columns, boolean twoMode) {
    long nodes() {
        return twoMode ? (long) rows + columns : rows;
    }

    int nodeOfColumn(int column) {
        return twoMode ? rows + column : column;
    }

    /** Hands the nodes and the links to the network. */
    void finish(NetworkBuilder network, LinkList links, String file) {
        network.nodes((int) nodes(), node -> Integer.toString(1 + (node < rows ? node : node - rows)));
        IntStream.range(rows, (int) nodes()).forEach(network::secondMode);
        if (!twoMode) {
            links.cellsOfSquareMatrix();
        } else if (rows != columns) {
            network.note(file + " is not square, so its rows and columns are two kinds of node.");
        }
        links.finish();
    }
}
