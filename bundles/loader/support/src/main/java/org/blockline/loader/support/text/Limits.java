package org.blockline.loader.support.text;

import org.blockline.model.InputException;
import org.blockline.model.Network;

/** What no loader goes beyond. The limits lie far above real files, and stop damaged ones early. */
public final class Limits {
    /** The deepest nesting of lists, elements or subgraphs. */
    public static final int MAX_NESTING = 200;

    /** The most characters in one line or token. Formats that need no line ends, such as JSON, apply it to tokens. */
    public static final int MAX_LINE_LENGTH = 1 << 26;

    /** The most bytes that a gzipped file may unpack to. */
    public static final long MAX_UNPACKED_BYTES = 32L << 30;

    /** The most nodes that a file may have on its header's word alone. */
    public static final int MAX_UNLISTED_NODES = 5_000_000;

    private Limits() {}

    /** The number of nodes that a header declares, if it is possible. Allocate nothing on its word. */
    public static int nodes(long count, String file, long line) {
        return counted(count, Network.MAX_NODES, "nodes", file, line);
    }

    /** The number of links that a header declares, if it is possible. Allocate nothing on its word. */
    public static int links(long count, String file, long line) {
        return counted(count, Network.MAX_RECORDS, "links", file, line);
    }

    public static void checkNesting(int depth, String file, long line) {
        if (depth > MAX_NESTING) {
            throw InputException.at(
                    file, line, "nested more than " + MAX_NESTING + " deep, which is the limit. Is the file damaged?");
        }
    }

    /** Checks the length so far of a line or token. */
    public static void checkLength(long characters, String file, long line) {
        if (characters > MAX_LINE_LENGTH) {
            throw InputException.at(
                    file,
                    line,
                    "longer than " + MAX_LINE_LENGTH + " characters, which is the limit. Is the file damaged?");
        }
    }

    private static int counted(long count, int limit, String what, String file, long line) {
        if (count < 0) {
            throw InputException.at(file, line, "the number of " + what + " cannot be " + count + ". Correct it.");
        }
        if (count > limit) {
            throw InputException.at(
                    file, line, count + " " + what + " are more than the limit of " + limit + ". Use a part of them.");
        }
        return (int) count;
    }
}
