package org.blockline.transform.neighbours.internal;

import java.util.stream.IntStream;
import org.blockline.stage.Context;

/** Finds the nearest neighbours by measuring every pair, a tile at a time. Quadratic time, linear memory. */
final class ExactSearch {
    /** A tile of 50 columns then fits a core's own cache. */
    private static final int TILE = 1024;

    /** Enough work for a task, and a quick answer to a request to stop. */
    private static final int QUERIES_OF_A_TASK = 64;

    private ExactSearch() {}

    /** The lists of all points, with squared distances. */
    static NeighbourLists of(float[][] rows, int count, Context context) {
        return of(rows, IntStream.range(0, rows.length).toArray(), count, context);
    }

    /** The lists of some points, numbered as the queries are. */
    static NeighbourLists of(float[][] rows, int[] queries, int count, Context context) {
        NeighbourLists lists = new NeighbourLists(queries.length, count);
        int[] all = IntStream.range(0, rows.length).toArray();
        float[] noReaches = new float[TILE];
        for (int start = 0; start < rows.length; start += TILE) {
            int first = start;
            int size = Math.min(TILE, rows.length - first);
            Tile tile = new Tile(rows, all, first, first + size);
            context.workers().forRanges(queries.length, QUERIES_OF_A_TASK, (from, to) -> {
                float[] squares = new float[size];
                for (int query = from; query < to; query++) {
                    tile.squaredDistances(rows[queries[query]], lists.reach(query), noReaches, size, squares);
                    for (int i = 0; i < size; i++) {
                        if (squares[i] <= lists.reach(query) && first + i != queries[query]) {
                            lists.offer(query, first + i, squares[i]);
                        }
                    }
                }
            });
            context.progress((double) (first + size) / rows.length);
        }
        return lists;
    }
}
