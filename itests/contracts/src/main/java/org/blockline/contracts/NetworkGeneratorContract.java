package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link NetworkGenerator} promises at its default settings. A provider's test extends it. */
public abstract class NetworkGeneratorContract {
    protected abstract NetworkGenerator generator();

    @Test
    void givesEveryNodeAnIdOfItsOwnAndAGroup() {
        Network network = generator().generate(Context.defaults());
        assertThat(IntStream.range(0, network.nodeCount()).mapToObj(network::id))
                .doesNotHaveDuplicates();
        assertThat(groups(network)).isNotEmpty().doesNotContain("");
    }

    @Test
    void makesPointsOrElseLinksWithoutLoopsOrRepeats() {
        Network network = generator().generate(Context.defaults());
        assertThat(Graph.of(network).linkCount()).isEqualTo(network.recordCount());
        if (network.recordCount() == 0) {
            assertThat(network.points().map(Points::count)).contains(network.nodeCount());
        }
    }

    @Test
    void doesNotListTheNodesGroupByGroup() {
        List<String> groups = groups(generator().generate(Context.defaults()));
        long changes = IntStream.range(1, groups.size())
                .filter(node -> !groups.get(node).equals(groups.get(node - 1)))
                .count();
        assertThat(changes)
                .isGreaterThanOrEqualTo(2 * (groups.stream().distinct().count() - 1));
    }

    @Test
    void dependsOnTheSeedAndNotOnTheThreads() {
        List<String> first = links(Context.defaults());
        assertThat(links(Contexts.onThreads(Context.defaults(), 3))).isEqualTo(first);
        assertThat(links(Context.defaults().withSeed(2))).isNotEqualTo(first);
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> generator().generate(Contexts.cancelled(Context.defaults())))
                .isInstanceOf(CancellationException.class);
    }

    private static List<String> groups(Network network) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> network.nodeAttributes()
                        .value(NetworkGenerator.GROUP, node)
                        .orElse(""))
                .toList();
    }

    private List<String> links(Context context) {
        Network network = generator().generate(context);
        Stream<String> links = IntStream.range(0, network.recordCount())
                .mapToObj(record -> network.id(network.source(record)) + " " + network.id(network.target(record)));
        Stream<String> places = network.points().stream()
                .flatMap(points ->
                        IntStream.range(0, points.count()).mapToObj(node -> Double.toString(points.value(node, 0))));
        return Stream.concat(links, places).toList();
    }
}
