package org.blockline.transform.neighbours.internal;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * Points that lie at the same place. Their lists of neighbours would hold little but each other, so the search sees
 * each place once. Copies then follow the first point of their place, and each is linked to some copy of every neighbour.
 */
final class Copies {
    /** A place with so many times the copies of nine places in ten, such as the origin for empty rows, is a group itself. */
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
        this.places = IntStream.range(0, pointsAt.count())
                .mapToObj(place -> rows[first(place)])
                .toArray(float[][]::new);
    }

    /** The different rows. */
    float[][] places() {
        return places;
    }

    private int first(int place) {
        return pointsAt.member(place, 0);
    }

    /** The links among the points, given those among the places. */
    Network spread(Network ofPlaces, int nodes, int neighbours, long seed) {
        int[] sizes =
                IntStream.range(0, places.length).map(pointsAt::size).sorted().toArray();
        IntPredicate crowded = place ->
                pointsAt.size(place) > Math.max(2L * neighbours, (long) CROWDED * sizes[sizes.length * 9 / 10]);
        IntUnaryOperator sharing = place -> crowded.test(place) ? 1 : pointsAt.size(place);
        SplittableRandom random = new SplittableRandom(seed);
        // Links that all led to the first copy would make it a hub, and its copies a group.
        IntUnaryOperator any = place -> pointsAt.member(place, random.nextInt(sharing.applyAsInt(place)));
        NetworkBuilder links = Network.builder().nodes(nodes, Integer::toString);
        for (int record = 0; record < ofPlaces.recordCount(); record++) {
            int one = ofPlaces.source(record);
            int other = ofPlaces.target(record);
            for (int copy = 0; copy < sharing.applyAsInt(one); copy++) {
                links.link(pointsAt.member(one, copy), any.applyAsInt(other), ofPlaces.weight(record));
            }
            for (int copy = 1; copy < sharing.applyAsInt(other); copy++) {
                links.link(pointsAt.member(other, copy), any.applyAsInt(one), ofPlaces.weight(record));
            }
        }
        for (int place = 0; place < places.length; place++) {
            for (int copy = 1; copy < pointsAt.size(place); copy++) {
                int point = pointsAt.member(place, copy);
                // A crowd is linked at random within itself, so that it has neither a hub nor parts.
                int[] earlier = crowded.test(place)
                        ? random.ints(neighbours, 0, copy).distinct().toArray()
                        : new int[] {0};
                for (int other : earlier) {
                    links.link(pointsAt.member(place, other), point, 1);
                }
            }
        }
        IntStream.range(0, links.recordCount()).forEach(links::mutual);
        return ofPlaces.weighted() ? links.build() : links.build().withoutWeights();
    }
}
