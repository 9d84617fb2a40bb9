package org.blockline.loader.table.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blockline.loader.support.table.NodeIndex;

/** The sources or the targets of the links in a block: where their ids stand, and which nodes they are. */
final class LinkEnds {
    private final byte[] bytes;
    private final NodeIndex index;
    private int[] keys = new int[0];
    private int[] starts = new int[0];
    private int[] ends = new int[0];
    private int[] nodes = new int[0];
    /** The records whose nodes have not been found yet. */
    private int[] unknown = new int[0];

    private int unknownCount;

    LinkEnds(byte[] bytes, NodeIndex index) {
        this.bytes = bytes;
        this.index = index;
    }

    void resize(int size) {
        keys = Arrays.copyOf(keys, size);
        starts = Arrays.copyOf(starts, size);
        ends = Arrays.copyOf(ends, size);
        nodes = new int[size];
        unknown = new int[size];
    }

    void set(int record, CellScanner cell) {
        keys[record] = cell.key();
        starts[record] = cell.from();
        ends[record] = cell.to();
    }

    /** Finds the nodes that are known already. */
    void lookUp(int records) {
        for (int i = 0; i < records; i++) {
            nodes[i] = index.candidate(keys[i]);
        }
        unknownCount = 0;
        boolean named = false;
        for (int i = 0; i < records; i++) {
            if (nodes[i] == NodeIndex.UNKNOWN || keys[i] < 0) {
                unknown[unknownCount++] = i;
                named |= keys[i] < 0;
            }
        }
        if (named) {
            confirm();
        }
    }

    /** Finds the nodes that earlier blocks have added since, and brings the places of the others into the cache. */
    void lookUpAgain() {
        for (int u = 0; u < unknownCount; u++) {
            nodes[unknown[u]] = index.candidate(keys[unknown[u]]);
        }
        confirm();
    }

    /** Compares the candidates' ids. A short loop over their last bytes comes first, so that the cache misses overlap. */
    private void confirm() {
        for (int u = 0; u < unknownCount; u++) {
            int i = unknown[u];
            if (keys[i] < 0 && nodes[i] != NodeIndex.UNKNOWN && index.lastByte(nodes[i]) != bytes[ends[i] - 1]) {
                nodes[i] = NodeIndex.UNKNOWN;
            }
        }
        int left = 0;
        for (int u = 0; u < unknownCount; u++) {
            int i = unknown[u];
            if (nodes[i] == NodeIndex.UNKNOWN || (keys[i] < 0 && !index.is(nodes[i], bytes, starts[i], ends[i]))) {
                nodes[i] = NodeIndex.UNKNOWN;
                unknown[left++] = i;
            }
        }
        unknownCount = left;
    }

    /** The record of one of the nodes that are still unknown, in file order; beyond the last, a number above all. */
    int unknownRecord(int place) {
        return place < unknownCount ? unknown[place] : Integer.MAX_VALUE;
    }

    int key(int record) {
        return keys[record];
    }

    String id(int record) {
        return new String(bytes, starts[record], ends[record] - starts[record], StandardCharsets.UTF_8);
    }

    /** Adds the record's node, unless an earlier record has. Only one thread may do so. */
    void settle(int record) {
        nodes[record] = index.number(keys[record], bytes, starts[record], ends[record]);
    }

    int[] nodes() {
        return nodes;
    }
}
