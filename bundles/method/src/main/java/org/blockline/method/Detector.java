package org.blockline.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.analysis.Analysis;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.InputException;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.pipeline.Monitor;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.CountRange;
import org.blockline.result.Detection;
import org.blockline.result.Explanation;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Provenance;
import org.blockline.result.Quality;
import org.blockline.stage.Context;
import org.blockline.support.airtight.Airtightness;

/** Takes a network through the stages: the ordering, the communities, their levels, the verdict, and what describes them. */
public final class Detector {
    private final Orderer orderer;
    private final Method method;
    private final OptionalInt level;

    /** The partitions of the network's nodes that the user gave to steer by. */
    public record Given(Optional<Groups> initial, Optional<Groups> fixed) {}

    /** {@code level} is the one that the request makes the answer, from 1. */
    public Detector(Orderer orderer, Method method, OptionalInt level) {
        this.orderer = orderer;
        this.method = method;
        this.level = level;
    }

    /** {@code start} is an ordering of all the nodes that suited a similar network. */
    public Detection detect(Inspection input, Optional<Groups> truth, Given given, Optional<Ordering> start) {
        Monitor monitor = orderer.monitor();
        Log log = new Log(monitor, input.warnings());
        Context context = method.context().withListener(log.trials());
        CommunitySource.Found found = method.source().find(input, orderer, start, log, context);
        Draft draft = found.draft();
        List<Partition> levels = List.of();
        if (level.isPresent()) {
            levels = levels(draft.answer(), context);
            draft = atLevel(draft, levels);
        }
        draft = steered(draft, given, found, log);

        monitor.progress("judging", 0);
        Answer unjudged = draft.answer().withFinding(CountRange.class, Rivals.rangeOf(draft.answer()));
        List<Partition> known = levels;
        Both<Answer, Layout> judged = Both.of(
                context.workers(),
                () -> method.judge().judge(unjudged, found.ordering(), context),
                () -> Layout.of(
                        found.ordering(),
                        known.contains(unjudged.partition()) ? known : levels(unjudged, context),
                        method.regroup()));

        monitor.progress("describing", 0);
        Layout layout = judged.second();
        Answer answer = layout.numbered(judged.first()).withGraph(found.model().graph());
        Ordering ordering = layout.ordering();
        Both<Answer, double[]> described = Both.of(
                context.workers(),
                () -> described(answer, input, found.ordering(), context),
                () -> orderer.values(input.graph(), ordering, found.own()));
        double[] values = described.second();
        Communities communities = layout.ofNodes(described.first().communities());
        Both<Quality, Explanation> figures = Both.of(
                context.workers(),
                () -> Scoring.quality(answer, communities.partition(), truth, context.workers()),
                () -> explanation(found));
        return new Detection(
                orderer.arrangement(input, ordering, values, found.chosen(), log),
                communities,
                described.first().findings().with(Provenance.class, draft.provenance(values[2], answer.reasons())),
                answer.evidence(),
                figures.first(),
                layout.levels(),
                figures.second());
    }

    private Answer described(Answer judged, Inspection input, Ordering ordering, Context context) {
        Answer answer = judged;
        for (Analysis analysis : method.analyses()) {
            answer = analysis.describe(answer, input, ordering, context);
        }
        return answer;
    }

    private Draft steered(Draft free, Given given, CommunitySource.Found found, Log log) {
        List<Refiner> refiners = method.source().steering();
        if (refiners.isEmpty() || free.answer().graph().nodeCount() == 0) {
            return free;
        }
        Guide guide = new Guide(orderer, method, given, found);
        Draft draft = new Draft(free.answer().withGuidance(guide), free.original(), free.changes());
        for (Refiner refiner : refiners) {
            draft = draft.refinedBy(List.of(refiner), found.chosen().withListener(log.steering(refiner.id())));
        }
        return draft;
    }

    private List<Partition> levels(Answer answer, Context context) {
        for (Analysis analysis : method.source().allowsLevels() ? method.analyses() : List.<Analysis>of()) {
            List<Partition> levels = analysis.levels(answer, context);
            if (!levels.isEmpty()) {
                return levels;
            }
        }
        return List.of(answer.partition());
    }

    private Draft atLevel(Draft draft, List<Partition> levels) {

        int number = level.getAsInt();
        if (number < 1 || number > levels.size()) {
            throw new InputException("There is no level " + number
                    + ". The levels of this network, with their communities, are "
                    + IntStream.range(0, levels.size())
                            .mapToObj(i -> (i + 1) + " (" + levels.get(i).count() + ")")
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return draft.amended("pipeline", "level", draft.answer().withPartition(levels.get(number - 1)));
    }

    private static Explanation explanation(CommunitySource.Found found) {
        Blocks blocks = found.draft().answer().blocks();
        Explanation.BlockAirtightness[] figures = new Explanation.BlockAirtightness[blocks.count()];
        found.chosen()
                .workers()
                .forEach(
                        figures.length,
                        block -> figures[block] = new Explanation.BlockAirtightness(
                                Airtightness.least(found.model(), blocks.start(block), blocks.end(block)),
                                Airtightness.sum(found.model(), blocks.start(block), blocks.end(block))));
        return new Explanation(found.ordering(), found.model(), blocks, List.of(figures), found.trials());
    }
}
