package org.blockline.loader.support.text;

/** The names of node attributes that a file leaves unnamed. */
public final class NodeColumns {
    /** The one attribute of a list of groups that names no nodes, but follows their order. */
    public static final String BY_POSITION = "group by position";

    private NodeColumns() {}

    /** The name for a column of a table without a header. Columns count from 0 here, and from 1 for users. */
    public static String unnamed(int column) {
        return "column" + (column + 1);
    }
}
