package org.blockline.refiner.steering.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.cluster.Components;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Workers;

class PerturbationTest {
    @Property(tries = 50, seed = "1")
    void aCopyKeepsTheKindThePiecesAndTheWeightsOfWhatIsLeft(@ForAll long seed) {
        Graph graph = Graph.of(Graphs.anyKind(30, 120, seed));
        Graph thinned = Perturbation.thinned(graph, 0.5, new SplittableRandom(seed), Workers.SINGLE);
        assertThat(thinned.slotCount()).isLessThan(graph.slotCount());
        assertThat(Components.of(thinned, Workers.SINGLE)).isEqualTo(Components.of(graph, Workers.SINGLE));
        Graph whole = Perturbation.thinned(graph, 0, new SplittableRandom(seed), Workers.SINGLE);
        assertThat(List.of(whole.directed(), whole.twoMode(), whole.linkCount()))
                .isEqualTo(List.of(graph.directed(), graph.twoMode(), graph.linkCount()));
        for (int node = 0; node < graph.nodeCount(); node++) {
            assertThat(whole.outStrength(node) * whole.weightUnit())
                    .isCloseTo(graph.outStrength(node) * graph.weightUnit(), within(1e-4 * graph.weightUnit()));
        }
    }
}
