package org.blockline.partitioner.leiden.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.contracts.Answers;
import org.blockline.contracts.ExampleGraphs;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.PartitionerContract;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.partitioner.Partitioner;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** The library is asked the right question. */
class LeidenPartitionerTest extends PartitionerContract {
    @Override
    protected Partitioner partitioner() {
        return new LeidenPartitioner();
    }

    @Test
    void reachesTheHighestModularityKnownForFootball() {
        Graph football = ExampleGraphs.football();
        Partition found = partitioner().partition(football, Context.defaults()).partition();

        assertThat(-Answers.MODULARITY.value(football, found, Context.defaults()))
                .isCloseTo(0.6046, within(5e-4));
    }

    @Test
    void weightsAndTheResolutionCount() {
        Graph square = Graph.of(Graphs.numbered(4)
                .link(0, 1, 1)
                .link(1, 2, 9)
                .link(2, 3, 1)
                .link(3, 0, 9)
                .build());
        Partition found = partitioner().partition(square, Context.defaults()).partition();

        assertThat(found.of(1)).isEqualTo(found.of(2)).isNotEqualTo(found.of(0));
        assertThat(partitioner()
                        .partition(square, Context.defaults().with(LeidenPartitioner.RESOLUTION, 0.01))
                        .partition()
                        .count())
                .isEqualTo(1);
    }
}
