package com.example.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.contracts.CriterionContract;
import org.blockline.contracts.Graphs;
import org.blockline.criterion.Criterion;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class PottsTest extends CriterionContract {
    @Override
    protected Criterion criterion() {
        return new Potts();
    }

    @Test
    void eachHalfOfAPathHasOneLinkWhereHalfALinkIsExpected() {
        Graph path = Graphs.of(4, 0, 1, 1, 2, 2, 3);

        assertThat(criterion().value(path, Partition.fromLabels(0, 0, 1, 1), Context.defaults()))
                .isEqualTo(2 * (0.5 - 1));
    }
}
