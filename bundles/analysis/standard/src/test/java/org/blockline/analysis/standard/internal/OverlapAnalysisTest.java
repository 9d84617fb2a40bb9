package org.blockline.analysis.standard.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** Nodes in several communities. */
class OverlapAnalysisTest extends AnalysisContract {
    @Override
    protected Analysis analysis() {
        return new OverlapAnalysis();
    }

    @Test
    void aNodeWithSixLinksToASecondCliqueOverlapsAndOneWithOneDoesNot() {
        Network ring = Graphs.ringOfCliques(6, 10);
        NetworkBuilder builder = Graphs.numbered(60);
        IntStream.range(0, ring.recordCount())
                .forEach(record -> builder.link(ring.source(record), ring.target(record)));
        IntStream.range(31, 37).forEach(member -> builder.link(5, member));

        assertThat(described(Answers.of(Graph.of(builder.build()), Answers.runs(60, 10)), Context.defaults())
                        .communities()
                        .overlaps())
                .isEqualTo(Map.of(5, List.of(3)));
    }
}
