package org.blockline.analysis.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Findings;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** How sure a node's place is. */
class ConfidenceAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new ConfidenceAnalysis();
    }

    @Test
    void aNodeBetweenTwoCliquesIsInDoubt() {
        NetworkBuilder builder = Graphs.numbered(21).link(10, 0).link(10, 11);
        for (int node = 0; node < 10; node++) {
            for (int other = 0; other < node; other++) {
                builder.link(other, node).link(11 + other, 11 + node);
            }
        }

        Findings found = described(Answers.of(Graph.of(builder.build()), Answers.runs(21, 11)), Context.defaults())
                .findings();

        assertThat(found.confidence(10)).isCloseTo(0.5, within(0.05));
        assertThat(found.confidence(5)).isGreaterThan(0.99);
    }

    @Test
    void aSeparatePairCanBelongNowhereElse() {
        NetworkBuilder builder = Graphs.numbered(42).link(40, 41);
        for (int node = 0; node < 40; node++) {
            builder.link(node, (node + 1) % 40).link(node, (node + 2) % 40);
        }

        Findings found = described(Answers.of(Graph.of(builder.build()), Answers.runs(42, 4)), Context.defaults())
                .findings();

        assertThat(found.confidence(40)).isEqualTo(1);
        assertThat(found.confidence(3)).isLessThan(0.9);
    }
}
