package org.blockline.exporter.picture.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.junit.jupiter.api.Test;

class PointMapTest {
    private static final int GROUPS = 3;

    /** Node i is of group i % 3, which only its links show: the coordinates are noise. */
    private static PointMap map(int count, List<String> columns) {
        Random random = new Random(1);
        Points.Builder points = Points.builder(columns);
        NetworkBuilder links = Network.builder().nodes(count, Integer::toString);
        for (int node = 0; node < count; node++) {
            points.add(
                    columns.size() == 2
                            ? new double[] {node, -node}
                            : random.doubles(3).toArray());
            for (int i = 0; i < 5; i++) {
                links.link(node, GROUPS * random.nextInt(count / GROUPS) + node % GROUPS);
            }
        }
        return new PointMap(points.build(), Graph.of(links.build()), Workers.SINGLE);
    }

    @Test
    void ofManyPointsWithTwoCoordinatesASampleLiesWhereItIs() {
        PointMap map = map(6000, List.of("x", "y"));
        assertThat(IntStream.range(0, map.size()).map(map::node)).hasSize(4000).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, map.size())).allMatch(i -> map.x(i) == map.node(i) && map.y(i) == -map.node(i));
    }

    @Test
    void withMoreCoordinatesLinkedPointsEndUpTogether() {
        PointMap map = map(300, List.of("x", "y", "z"));
        for (int i = 0; i < map.size(); i++) {
            int point = i;
            int nearest = IntStream.range(0, map.size())
                    .filter(other -> other != point)
                    .boxed()
                    .min(Comparator.comparingDouble(
                            other -> Math.hypot(map.x(point) - map.x(other), map.y(point) - map.y(other))))
                    .orElseThrow();
            assertThat(map.node(nearest) % GROUPS).isEqualTo(map.node(point) % GROUPS);
        }
    }
}
