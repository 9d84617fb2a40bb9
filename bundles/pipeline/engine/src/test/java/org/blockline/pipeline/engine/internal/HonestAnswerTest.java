package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.cluster.Partitions;
import org.blockline.contracts.Graphs;
import org.blockline.criterion.Verdict;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.refiner.Refiner;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Provenance;
import org.blockline.result.Provenance.Amendment;
import org.blockline.stage.Stage;
import org.junit.jupiter.api.Test;

/** An answer is either reported as it was given, or with who changed it and by how much. */
class HonestAnswerTest {
    private static final int NODES = 20;
    private static final Network RING = Graphs.ringOfCliques(4, 5);
    private static final Request DIRECT = Request.defaults().withStage("partitioner", "given");
    private static final Request UNREFINED = Request.defaults().withStage("refiner");
    private static final Partition CLIQUES =
            Partition.fromLabels(IntStream.range(0, NODES).map(node -> node / 5).toArray());
    private static final Stage EXTRACTOR = new Fakes.Extracts("fuzzy-boundary", blocks -> Communities.of(CLIQUES));

    private static Job job(Request request, Stage... stages) {
        return Fakes.pipeline(Map.of(), Fakes.standardAnd(stages)).begin(request);
    }

    private static Provenance provenance(Detection detection) {
        return detection.findings().get(Provenance.class).orElseThrow();
    }

    /** Random labels on few links give isolated nodes, disconnected communities and communities across pieces. */
    @Property(seed = "1", tries = 200)
    void aPartitionersAnswerIsReportedUntouched(@ForAll long seed, @ForAll boolean regroups) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = Graphs.anyKind(NODES, random.nextInt(40), seed);
        Partition homes = Partition.fromLabels(random.ints(NODES, 0, 6).toArray());
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        random.ints(4, 0, NODES).forEach(node -> overlaps.put(node, List.of((homes.of(node) + 1) % homes.count())));
        Communities given = new Communities(homes, overlaps);
        AtomicInteger calls = new AtomicInteger();

        Detection found = job(
                        DIRECT.withPreset("mine"),
                        new LateFakes.Chooses("mine", () -> Map.of("regroup", Boolean.toString(regroups))),
                        new Fakes.Orders("multilevel", graph -> Graphs.shuffled(graph.nodeCount(), seed)),
                        new LateFakes.Splits("given", graph -> {
                            calls.incrementAndGet();
                            return given;
                        }))
                .detect(network);

        Graph graph = found.graph();
        assertThat(sets(found.communities(), graph)).isEqualTo(sets(given, graph));
        assertThat(IntStream.range(0, NODES).filter(node -> graph.degree(node) == 0))
                .allMatch(node -> found.communities().partition().of(node) == Partition.NONE);
        assertThat(found.levels()).containsExactly(found.communities().partition());
        assertThat(provenance(found).amendments()).isEmpty();
        assertThat(provenance(found).moved()).isZero();
        assertThat(calls).hasValue(1);
    }

    /** Each community that is the home of a linked node, as its linked members and its linked guests. */
    private static Set<List<List<Integer>>> sets(Communities communities, Graph graph) {
        List<Integer> linked = IntStream.range(0, NODES)
                .filter(node -> graph.degree(node) > 0)
                .boxed()
                .toList();
        Set<List<List<Integer>>> sets = new HashSet<>();
        for (int member : linked) {
            int home = communities.partition().of(member);
            sets.add(List.of(
                    linked.stream()
                            .filter(node -> communities.partition().of(node) == home)
                            .toList(),
                    linked.stream()
                            .filter(node -> communities.also(node).contains(home))
                            .toList()));
        }
        return sets;
    }

    @Test
    void stagesThatAPartitionerStandsInForGetAWarningOnlyIfTheyWereAskedFor() {
        Stage cliques = new LateFakes.Splits("given", graph -> Communities.of(CLIQUES));
        Request asking = DIRECT.withStage("refiner").withStage("filter", "ao");

        assertThat(job(DIRECT, cliques).detect(RING).warnings()).isEmpty();
        assertThat(job(asking, cliques).detect(RING).warnings())
                .satisfiesExactly(
                        filter -> assertThat(filter).startsWith("The choice of filter has no effect"),
                        refiner -> assertThat(refiner).contains("refiner has no effect", "partitioner given"));
    }

    @Test
    void anOverruledExtractorIsReportedWithItsFigures() {
        Stage strict = new LateFakes.Judges(
                "strict",
                partition -> 0,
                best -> Verdict.of(Partitions.whole(NODES), Evidence.NONE).because("Too faint."));

        Detection found = job(UNREFINED.withStage("criterion", "strict"), EXTRACTOR, strict)
                .detect(RING);

        // One clique of five counts as staying.
        assertThat(found.count()).isEqualTo(1);
        assertThat(provenance(found).amendments())
                .extracting(Amendment::kind, Amendment::id, Amendment::added, Amendment::nodes)
                .containsExactly(tuple("criterion", "strict", -3, 15));
        assertThat(provenance(found).moved()).isEqualTo(0.75);
        assertThat(provenance(found).reasons()).containsExactly("Too faint.");
    }

    @Test
    void aMoveThatIsTakenBackIsListedTwiceAndMovesNothing() {
        int[] labels = CLIQUES.toArray();
        labels[0] = 1;
        Stage there = new LateFakes.Refines(
                "there", Refiner.Phase.WINNER, answer -> answer.withPartition(Partition.fromLabels(labels)));
        Stage back = new LateFakes.Refines("back", Refiner.Phase.ANSWER, answer -> answer.withPartition(CLIQUES));

        Detection found = job(UNREFINED.withStage("refiner", "back", "there"), EXTRACTOR, there, back)
                .detect(RING);

        assertThat(provenance(found).amendments())
                .extracting(Amendment::id, Amendment::nodes)
                .containsExactly(tuple("there", 1), tuple("back", 1));
        assertThat(provenance(found).moved()).isZero();
    }

    @Test
    void theOwnValueIsThatOfTheOptimizersOrderingAndNotOfTheRegroupedOne() {
        Ordering shuffled = Graphs.shuffled(NODES, 1);
        Job job = job(
                DIRECT,
                new Fakes.Orders("multilevel", graph -> shuffled),
                new LateFakes.Splits("given", graph -> Communities.of(CLIQUES)));

        Detection found = job.detect(RING);

        assertThat(provenance(found).ownValue())
                .isEqualTo(job.order(RING).after())
                .isGreaterThan(found.arrangement().after());
    }
}
