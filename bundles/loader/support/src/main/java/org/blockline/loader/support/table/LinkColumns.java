package org.blockline.loader.support.table;

import java.util.List;
import java.util.Map;

/**
 * What the columns of a list of links hold. Columns count from 0, and {@link #NONE} stands for no column.
 *
 * @param width the number of columns
 * @param direction Gephi's column that says whether a link is directed
 * @param attributes the columns that become link attributes, with their names
 * @param header the names as the file spells them, or none
 * @param dictionary whether each row ends in a Python dictionary, as NetworkX writes it
 */
public record LinkColumns(
        int width,
        int source,
        int target,
        int weight,
        int direction,
        Map<Integer, String> attributes,
        List<String> header,
        boolean dictionary) {
    public static final int NONE = -1;

    /** The attribute that holds the times of a network that is to be tracked. */
    static final String TIME = "time";

    /** The attribute that holds a link's layer or relation, where the file gives that no name. */
    static final String LAYER = "layer";

    /** Two ends and a dictionary. */
    static LinkColumns ofDictionaries() {
        return new LinkColumns(3, 0, 1, NONE, NONE, Map.of(), List.of(), true);
    }
}
