package org.blockline.pipeline.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.blockline.contracts.Answers;
import org.blockline.contracts.Graphs;
import org.blockline.criterion.Verdict;
import org.blockline.loader.GraphLoader.Match;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Shelf;
import org.blockline.pipeline.engine.internal.guard.Guards;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FaultyStageTest {
    private static final Network RING = Graphs.ringOfCliques(2, 5);
    private static final Request FILTERED = Request.defaults().withStage("filter", "ao");

    private static Pipeline with(Stage... stages) {
        return Fakes.pipeline(Map.of(), Fakes.standardAnd(stages));
    }

    private static Stage throwing(Error error) {
        return new Fakes.Orders("multilevel", graph -> {
            throw error;
        });
    }

    /** A filter that leaves cell (0, 1), and cell (1, 0) too if it has a second value. */
    private static Stage leaving(float... values) {
        int[] starts = new int[11];
        Arrays.setAll(starts, row -> Math.min(row, values.length));
        return new Fakes.Filters("ao", model -> model.withCells(starts, new int[] {1, 0}, values));
    }

    private static Stage searching(Function<Graph, List<Integer>> candidates) {
        return new Fakes.Filters(
                "ao", List.of(Setting.integer("k", 1, 1, 2, "K.").auto(candidates)), model -> model);
    }

    static Stream<Arguments> faults() {
        Setting<?> twice = Setting.flag("x", true, "X.");
        return Stream.of(
                Arguments.of(new Fakes.Orders("multilevel", graph -> null), "returned null"),
                Arguments.of(
                        new Fakes.Orders("multilevel", graph -> Ordering.identity(3)),
                        "an ordering of 3 nodes for a network of 10"),
                Arguments.of(new Fakes.Orders("multilevel", graph -> Ordering.of(new int[10])), "no permutation"),
                Arguments.of(
                        throwing(new NoClassDefFoundError("com/acme/Gone")), "NoClassDefFoundError: com/acme/Gone"),
                Arguments.of(throwing(new StackOverflowError()), "failed: StackOverflowError"),
                Arguments.of(throwing(new ExceptionInInitializerError(new ArithmeticException("by zero"))), "by zero"),
                Arguments.of(new Fakes.Values("wq", () -> Double.NaN), "returned NaN"),
                Arguments.of(new Fakes.Filters("ao", model -> BlockModel.of(Graph.of(RING))), "another graph"),
                Arguments.of(leaving(1), "not symmetric"),
                Arguments.of(leaving(1, 2), "not symmetric"),
                Arguments.of(leaving(Float.NaN, Float.NaN), "NaN in a cell"),
                Arguments.of(searching(graph -> List.of()), "no candidates for its setting k"),
                Arguments.of(searching(graph -> List.of(1 / (graph.nodeCount() - 10))), "ArithmeticException"),
                Arguments.of(new Fakes.Filters("ao", null, model -> model), "settings() returned null"),
                Arguments.of(
                        new Fakes.Filters("ao", List.of(twice, twice), model -> model), "two settings are named x"),
                Arguments.of(
                        new Fakes.Finds("segments", model -> Blocks.of(4, new int[0], new int[0])),
                        "blocks of 4 nodes"),
                Arguments.of(
                        new Fakes.Extracts("fuzzy-boundary", blocks -> Communities.of(Partition.fromLabels(0, 0))),
                        "a partition of 2 nodes"),
                Arguments.of(
                        new Fakes.Extracts(
                                "fuzzy-boundary",
                                blocks -> Communities.of(Partition.fromLabels(0, 0, 0, -1, 0, 1, 1, 1, 1, 1))),
                        "no community for the node at position 3"));
    }

    private static <T> T broken(Object any) {
        throw new IllegalStateException("broken");
    }

    private static Stage refining(UnaryOperator<Answer> change) {
        return new LateFakes.Refines("node-moves", Refiner.Phase.TRIAL, change);
    }

    private static Stage judging(Function<Partition, Verdict> verdict) {
        return new LateFakes.Judges("description-length", partition -> 0, verdict);
    }

    private static Stage nesting(Partition... levels) {
        return new LateFakes.Describes("levels", answer -> List.of(levels), answer -> answer);
    }

    private static Stage describing(UnaryOperator<Answer> change) {
        return new LateFakes.Describes("confidence", answer -> List.of(), change);
    }

    static Stream<Arguments> lateFaults() {
        Partition gappy = Partition.fromLabels(0, 0, 0, -1, 0, 1, 1, 1, 1, 1);
        Partition pair = Partition.fromLabels(0, 0);
        return Stream.of(
                Arguments.of(refining(answer -> null), "returned null"),
                Arguments.of(refining(FaultyStageTest::broken), "failed: IllegalStateException: broken"),
                Arguments.of(refining(answer -> answer.withPartition(gappy)), "place 9 of 10 nodes"),
                Arguments.of(
                        refining(answer -> Answers.of(Graph.of(RING), answer.partition())),
                        "an answer for another graph"),
                Arguments.of(new LateFakes.Refines("node-moves", null, answer -> answer), "phase() returned null"),
                Arguments.of(new LateFakes.Judges("description-length", any -> Double.NaN, null), "the value NaN"),
                Arguments.of(judging(best -> null), "returned null"),
                Arguments.of(judging(FaultyStageTest::broken), "broken"),
                Arguments.of(judging(best -> Verdict.of(pair, Evidence.WEAK)), "a partition of 2 nodes"),
                Arguments.of(judging(best -> Verdict.of(gappy, Evidence.WEAK)), "no community for the node"),
                Arguments.of(new LateFakes.Splits("direct", graph -> null), "returned null"),
                Arguments.of(new LateFakes.Splits("direct", FaultyStageTest::broken), "broken"),
                Arguments.of(new LateFakes.Splits("direct", graph -> Communities.of(pair)), "a partition of 2 nodes"),
                Arguments.of(new LateFakes.Splits("direct", graph -> Communities.of(gappy)), "no community for"),
                Arguments.of(nesting(pair), "a partition of 2 nodes"),
                Arguments.of(nesting(Answers.runs(10, 5), Answers.runs(10, 2)), "levels that are not nested"),
                Arguments.of(nesting(Answers.runs(10, 10)), "levels without the answer"),
                Arguments.of(describing(answer -> null), "returned null"),
                Arguments.of(describing(answer -> answer.withPartition(Answers.runs(10, 2))), "other communities"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"faults", "lateFaults"})
    void aFaultNamesTheStageItsJarAndTheCause(Stage stage, String cause) {
        Request request = stage instanceof Partitioner ? FILTERED.withStage("partitioner", stage.id()) : FILTERED;

        assertThatThrownBy(() -> with(stage).begin(request).detect(RING))
                .isInstanceOf(StageException.class)
                .hasMessageStartingWith("The ")
                .hasMessageNotContaining("StageException")
                .hasMessageContainingAll("'" + stage.id() + "' from plugin.jar", cause);
    }

    @Test
    void aSymmetricModelPasses() {
        assertThat(with(leaving(2, 2)).begin(FILTERED).detect(RING).count()).isEqualTo(2);
    }

    @Test
    void badInputAndAFullHeapAreNoFaultOfTheStage() {
        InputException refusal = new InputException("Too large.");
        Stage refusing = new Fakes.Orders("multilevel", graph -> {
            throw refusal;
        });
        assertThatThrownBy(() -> with(refusing).detect(RING)).isSameAs(refusal);
        assertThatThrownBy(() -> with(throwing(new OutOfMemoryError())).detect(RING))
                .isInstanceOf(OutOfMemoryError.class);
    }

    @Test
    void aStageWithoutAUsableIdIsReportedAndTheRestKeepsWorking() {
        Pipeline pipeline = with(new Fakes.Orders("My Optimizer", graph -> null));
        String problem = "The optimizer " + Fakes.Orders.class.getName()
                + " from plugin.jar cannot be used: the id 'My Optimizer' is not lower-case letters, digits and hyphens.";

        assertThat(pipeline.problems()).containsExactly(problem);
        assertThat(pipeline.services()).hasSameSizeAs(with().services());
        assertThat(pipeline.detect(RING).warnings()).contains(problem);
        assertThatThrownBy(() -> pipeline.begin(FILTERED.withStage("optimizer", "mine")))
                .hasMessageEndingWith(problem);
    }

    @Test
    void aLoaderThatFailsToRecogniseDoesNotStopTheOthers() {
        Job job = with(new Fakes.Loads("bad", () -> Match.valueOf("?")), new Fakes.Loads("good", () -> Match.LIKELY))
                .begin(FILTERED);

        Inspection inspection = job.inspect(job.read("in", new ByteArrayInputStream(new byte[] {'x'})));

        assertThat(inspection.graph().nodeCount()).isEqualTo(10);
        assertThat(inspection.warnings()).anyMatch(warning -> warning.contains("loader 'bad' from plugin.jar failed"));
    }

    @Test
    void aGuardedObjectiveOffersTheFastPathExactlyIfTheStageDoes() {
        Shelf<Objective> objectives =
                new Catalog(Fakes.standardAnd(new Fakes.Values("flat", () -> 1))).of(Kind.OBJECTIVE);

        assertThat(Guards.objective(objectives.get("flat"))).isNotInstanceOf(GapObjective.class);
        assertThat(((GapObjective) Guards.objective(objectives.get("wq"))).gapCost(7, Context.defaults()))
                .isEqualTo(7);
    }
}
