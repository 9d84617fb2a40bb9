package org.blockline.analysis.portrait.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.analysis.Analysis;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.contracts.AnalysisContract;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.model.Graph;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Roles;
import org.blockline.result.Ties;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RolesAnalysisTest extends AnalysisContract {
    /** A star of 0 with 1, 2 and 3; the pair 4 and 5; the pair 6 and 7; and links from 0 to 4, 5 and 6. */
    private static final Graph GRAPH = Graphs.of(8, 0, 1, 0, 2, 0, 3, 4, 5, 6, 7, 0, 4, 0, 5, 0, 6);

    private static final Partition HOMES = Partition.fromLabels(0, 0, 0, 0, 1, 1, 2, 2);

    @Override
    protected Analysis analysis() {
        return new RolesAnalysis();
    }

    private <T> T finding(Class<T> type, Graph graph, Partition homes) {
        return described(Answers.of(graph, homes), Context.defaults())
                .findings()
                .get(type)
                .orElseThrow();
    }

    private static List<String> listed(Ties ties) {
        return IntStream.range(0, ties.count())
                .mapToObj(tie -> ties.source(tie) + ">" + ties.target(tie) + " " + ties.weight(tie))
                .toList();
    }

    @Test
    void participationIsOneLessTheSquaredShares() {
        Roles roles = finding(Roles.class, GRAPH, HOMES);
        assertThat(roles.participation(0)).isCloseTo(1 - (9 + 4 + 1) / 36.0, within(1e-6));
        assertThat(roles.participation(4)).isEqualTo(0.5);
        assertThat(roles.participation(1)).isZero();
    }

    @Test
    void theHubScoreCountsStandardDeviationsInsideTheCommunity() {
        Roles roles = finding(Roles.class, GRAPH, HOMES);
        // The star's degrees are 3, 1, 1 and 1: the mean is 1.5 and the variance 0.75.
        assertThat(roles.hubScore(0)).isCloseTo(Math.sqrt(3), within(1e-6));
        assertThat(roles.hubScore(1)).isCloseTo(-1 / Math.sqrt(3), within(1e-6));
        assertThat(roles.hubScore(4)).as("among equals").isZero();
        assertThat(roles.leaders(0)).containsExactly(0, 1, 2, 3);
    }

    @Test
    void undirectedTiesAreListedOnce() {
        assertThat(listed(finding(Ties.class, GRAPH, HOMES))).containsExactly("0>1 2.0", "0>2 1.0");
    }

    @Test
    void directedTiesKeepTheirDirectionAndTheFilesUnit() {
        Graph graph = Graph.of(Graphs.numbered(4)
                .directed(true)
                .link(0, 1, 7)
                .link(2, 3, 7)
                .link(0, 2, 3)
                .link(2, 0, 0.5)
                .link(1, 3, 4)
                .build());
        Partition pairs = Answers.runs(4, 2);
        assertThat(listed(finding(Ties.class, graph, pairs))).containsExactly("0>1 7.0", "1>0 0.5");
        assertThat(finding(Roles.class, graph, pairs).participation(0)).isCloseTo(4.0 / 9, within(1e-6));
    }

    @Test
    void ofTooManyTiesEachCommunityKeepsItsStrongest() {
        int count = 500;
        NetworkBuilder complete = Graphs.numbered(count);
        for (int a = 0; a < count; a++) {
            for (int b = 0; b < a; b++) {
                complete.link(a, b, count - (a - b));
            }
        }
        Ties ties = finding(Ties.class, Graph.of(complete.build()), Answers.runs(count, 1));
        assertThat(ties.total()).isEqualTo(count * (count - 1) / 2);
        assertThat(IntStream.range(0, ties.count())
                        .filter(tie -> ties.source(tie) == 0)
                        .map(ties::target))
                .containsExactlyElementsOf(IntStream.rangeClosed(1, 200).boxed().toList());
    }

    @Property(tries = 30, seed = "1")
    void theTiesAndTheInsidesAddUpToAllTheWeight(@ForAll long seed) {
        Graph any = Graph.of(Graphs.anyKind(30, 90, seed));
        Graph graph = any.induced(IntStream.range(0, any.nodeCount())
                .filter(node -> any.degree(node) > 0)
                .toArray());
        Partition homes = Answers.runs(graph.nodeCount(), 4);
        Ties ties = finding(Ties.class, graph, homes);
        double between =
                IntStream.range(0, ties.count()).mapToDouble(ties::weight).sum();
        double total = graph.totalWeight() * graph.weightUnit();
        assertThat(between / total + new GroupTotals(graph, homes, Workers.SINGLE).insideShare())
                .isCloseTo(1, within(1e-5));
    }
}
