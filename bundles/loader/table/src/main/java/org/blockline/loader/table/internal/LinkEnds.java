package org.blockline.loader.table.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blockline.support.table.NodeIndex;

/** The sources or the targets of the links in a block: where their ids stand, and which nodes they are. */
final class LinkEnds {
    private final byte[] bytes;
    private final NodeIndex index;
    private int[] keys = new int[0];
    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private int[] nodes = new int[0];

    LinkEnds(byte[] bytes, NodeIndex index) {
        this.bytes = bytes;
        this.index = index;
    }

    void resize(int size) {
        keys = Arrays.copyOf(keys, size);
        starts = Arrays.copyOf(starts, size);
        ends = Arrays.copyOf(ends, size);
        nodes = new int[size];
    }

    void set(int record, CellScanner cell) {
        keys[record] = cell.key();
        starts[record] = cell.from();
        ends[record] = cell.to();
    }

    /** Finds the nodes that are known already. Short loops of their own let the waits for memory overlap. */
    void lookUp(int records) {
        for (int i = 0; i < records; i++) {
            nodes[i] = index.candidate(keys[i]);
        }
        for (int i = 0; i < records; i++) {
            if (keys[i] < 0 && nodes[i] != NodeIndex.UNKNOWN && !index.is(nodes[i], bytes, starts[i], ends[i])) {
                nodes[i] = NodeIndex.UNKNOWN;
            }
        }
    }

    boolean isNewName(int record) {
        return nodes[record] == NodeIndex.UNKNOWN && keys[record] < 0;
    }

    String id(int record) {
        return new String(bytes, starts[record], ends[record] - starts[record], StandardCharsets.UTF_8);
    }

    /** Adds the record's node if it was not known. Only one thread may do so. */
    void settle(int record) {
        if (nodes[record] == NodeIndex.UNKNOWN) {
            nodes[record] = index.number(keys[record], bytes, starts[record], ends[record]);
        }
    }

    int[] nodes() {
        return nodes;
    }
}
