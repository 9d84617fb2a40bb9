package org.blockline.transform.neighbours.internal;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * Points that lie at the same place. Their lists of neighbours would hold little but each other, so the search sees
 * each place once, and the copies then share its links.
 */
final class Copies {
    /** A place with so many times the usual number of copies, such as the origin for empty rows, is a group itself. */
    private static final int CROWDED = 10;

    private final float[][] places;
    private final Partition pointsAt;

    Copies(float[][] rows, Context context) {
        Map<FloatBuffer, Integer> numbers = new HashMap<>();
        int[] placeOf = new int[rows.length];
        for (int point = 0; point < rows.length; point++) {
            context.checkCancelled();
            placeOf[point] = numbers.computeIfAbsent(FloatBuffer.wrap(rows[point]), unused -> numbers.size());
        }
        this.pointsAt = Partition.fromLabels(placeOf);
        this.places = IntStream.range(0, pointsAt.count()).mapToObj(place -> rows[first(place)]).toArray(float[][]::new);
    }

    /** The different rows. */
    float[][] places() {
        return places;
    }

    private int first(int place) {
        return pointsAt.member(place, 0);
    }

    /**
     * The links among the points, given those among the places. A copy is linked to the first point of its own place,
     * and to that of each place that its own is linked to.
     */
    Network spread(Network ofPlaces, int nodes, int neighbours) {
        int[] sizes = IntStream.range(0, places.length).map(pointsAt::size).sorted().toArray();
        long most = Math.max(neighbours, (long) CROWDED * sizes[sizes.length / 2]);
        NetworkBuilder links = Network.builder().nodes(nodes, Integer::toString);
        for (int record = 0; record < ofPlaces.recordCount(); record++) {
            for (int end = 0; end < 2; end++) {
                int place = end == 0 ? ofPlaces.source(record) : ofPlaces.target(record);
                int other = end == 0 ? ofPlaces.target(record) : ofPlaces.source(record);
                for (int copy = end; copy < (pointsAt.size(place) > most ? 1 : pointsAt.size(place)); copy++) {
                    links.link(pointsAt.member(place, copy), first(other), ofPlaces.weight(record));
                }
            }
        }
        for (int place = 0; place < places.length; place++) {
            for (int copy = 1; copy < pointsAt.size(place); copy++) {
                links.link(first(place), pointsAt.member(place, copy), 1);
            }
        }
        IntStream.range(0, links.recordCount()).forEach(links::mutual);
        return ofPlaces.weighted() ? links.build() : links.build().withoutWeights();
    }
}
