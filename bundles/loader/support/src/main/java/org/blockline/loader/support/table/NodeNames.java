package org.blockline.loader.support.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blockline.model.InputException;
import org.blockline.model.Network;

/** The ids of a network's nodes, as UTF-8 in one array. A String is made only when somebody asks for one. */
final class NodeNames {
    private static final int MAX_BYTES = Integer.MAX_VALUE - 16;

    private final String file;
    private byte[] bytes = new byte[1024];
    private int[] starts = new int[256];
    private int count;

    NodeNames(String file) {
        this.file = file;
    }

    int count() {
        return count;
    }

    int add(byte[] text, int from, int to) {
        long end = (long) starts[count] + to - from;
        if (end > MAX_BYTES || count == Network.MAX_NODES) {
            throw new InputException(file + " has more than " + Network.MAX_NODES
                    + " nodes or 2 GiB of different ids, which is the limit. Use a part of it, or shorter ids.");
        }
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, end * 2));
        }
        if (count + 2 > starts.length) {
            starts = Arrays.copyOf(starts, count * 2);
        }
        System.arraycopy(text, from, bytes, starts[count], to - from);
        starts[count + 1] = (int) end;
        return count++;
    }

    byte lastByte(int node) {
        return bytes[starts[node + 1] - 1];
    }

    boolean is(int node, byte[] text, int from, int to) {
        return Arrays.equals(bytes, starts[node], starts[node + 1], text, from, to);
    }

    String id(int node) {
        return new String(bytes, starts[node], starts[node + 1] - starts[node], StandardCharsets.UTF_8);
    }
}
