package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class PointClustersTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new PointClusters();
    }

    @Test
    void aPointsNearestIsOfItsGroupAsFarAsTheGroupsLieApart() {
        assertThat(nearestOfSameGroup(10)).isEqualTo(300);
        assertThat(nearestOfSameGroup(0)).isLessThan(150);
    }

    private long nearestOfSameGroup(double separation) {
        Network network = generator()
                .generate(Context.defaults().with(PointClusters.NODES, 300).with(PointClusters.SEPARATION, separation));
        Points points = network.points().orElseThrow();
        return IntStream.range(0, 300)
                .filter(node -> group(network, node).equals(group(network, nearest(points, node))))
                .count();
    }

    private static String group(Network network, int node) {
        return network.nodeAttributes().value(NetworkGenerator.GROUP, node).orElseThrow();
    }

    private static int nearest(Points points, int node) {
        return IntStream.range(0, points.count())
                .filter(other -> other != node)
                .boxed()
                .min(Comparator.comparingDouble(other -> IntStream.range(0, points.dimensions())
                        .mapToDouble(column -> Math.pow(points.value(node, column) - points.value(other, column), 2))
                        .sum()))
                .orElseThrow();
    }
}
