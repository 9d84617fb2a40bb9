package org.blockline.loader.support.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Numbers the nodes of one mode in the order in which their ids appear. Ids that are plain numbers index an array, as
 * far as they are dense enough; all others go to a hash table. Any number of threads may look while none adds.
 */
public final class NodeIndex {
    public static final int UNKNOWN = -1;

    /** The most digits of an id that is its own key. */
    public static final int MAX_DIGITS = 9;

    private static final int FREE_RANGE = 1 << 21;
    private static final int RANGE_PER_NODE = 16;
    private static final int GOLDEN_RATIO = 0x9E3779B9;

    private final NodeNames names;
    /** By id: the node's number plus 1, or 0. */
    private int[] direct = new int[0];
    /** A key in the upper half, and the node's number plus 1 in the lower; or 0. */
    private long[] slots = new long[64];

    private int hashed;

    NodeIndex(NodeNames names) {
        this.names = names;
    }

    /** The value of an id that is a short number without leading zeros. For any other id, a negative hash. */
    public static int key(byte[] text, int from, int to) {
        int value = 0;
        int at = from;
        while (at < to && text[at] >= '0' && text[at] <= '9') {
            value = value * 10 + text[at++] - '0';
        }
        if (at == to && to - from <= MAX_DIGITS && (text[from] != '0' || to - from == 1)) {
            return value;
        }
        long hash = (long) to - from;
        for (at = from; at < to; at++) {
            hash = (hash + text[at]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE) | Integer.MIN_VALUE;
    }

    /** The first node with this key, or {@link #UNKNOWN}. If the key is a hash, {@link #is} must confirm it. */
    public int candidate(int key) {
        if (key >= 0 && key < direct.length) {
            return direct[key] - 1;
        }
        int slot = home(key);
        while (slots[slot] != 0 && keyIn(slots[slot]) != key) {
            slot = next(slot);
        }
        return (int) slots[slot] - 1;
    }

    public byte lastByte(int node) {
        return names.lastByte(node);
    }

    public boolean is(int node, byte[] text, int from, int to) {
        return names.is(node, text, from, to);
    }

    int number(String id) {
        byte[] text = id.getBytes(StandardCharsets.UTF_8);
        return number(key(text, 0, text.length), text, 0, text.length);
    }

    /** The number of the node with this key and id, which is added if it is new. */
    public int number(int key, byte[] text, int from, int to) {
        if (key >= direct.length && 2L * key < Math.max(FREE_RANGE, (long) RANGE_PER_NODE * names.count())) {
            widen(key);
        }
        if (key >= 0 && key < direct.length) {
            if (direct[key] == 0) {
                direct[key] = names.add(text, from, to) + 1;
            }
            return direct[key] - 1;
        }
        int slot = home(key);
        for (; slots[slot] != 0; slot = next(slot)) {
            int node = (int) slots[slot] - 1;
            if (keyIn(slots[slot]) == key && (key >= 0 || names.is(node, text, from, to))) {
                return node;
            }
        }
        int node = names.add(text, from, to);
        slots[slot] = (long) key << Integer.SIZE | (node + 1);
        if (++hashed > slots.length / 2) {
            rehash(slots.length * 2);
        }
        return node;
    }

    private void widen(int key) {
        direct = Arrays.copyOf(direct, Math.max(256, Integer.highestOneBit(key) * 2));
        rehash(slots.length);
    }

    private void rehash(int size) {
        long[] old = slots;
        slots = new long[size];
        hashed = 0;
        for (long entry : old) {
            int key = keyIn(entry);
            if (entry != 0 && key >= 0 && key < direct.length) {
                direct[key] = (int) entry;
            } else if (entry != 0) {
                int slot = home(key);
                while (slots[slot] != 0) {
                    slot = next(slot);
                }
                slots[slot] = entry;
                hashed++;
            }
        }
    }

    private static int keyIn(long entry) {
        return (int) (entry >> Integer.SIZE);
    }

    private int home(int key) {
        return (key * GOLDEN_RATIO) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private int next(int slot) {
        return (slot + 1) & (slots.length - 1);
    }
}
