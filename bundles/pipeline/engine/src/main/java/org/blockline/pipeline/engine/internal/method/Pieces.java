package org.blockline.pipeline.engine.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.cluster.ComponentRuns;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** The connected pieces of a network as runs of an ordering, the largest first, and the way back to one answer. */
final class Pieces {
    /** A piece with this share of the nodes is the network, and the others are crumbs. */
    private static final double DOMINANT = 0.75;

    private final Ordering ordering;

    /** Each piece's first position, and last the number of nodes with links. */
    private final int[] starts;

    private Pieces(Ordering ordering, int[] starts) {
        this.ordering = ordering;
        this.starts = starts;
    }

    /** All the nodes with links as if they were one piece. */
    static Pieces together(Inspection input, Ordering own) {
        return new Pieces(own, new int[] {0, own.size() - input.isolated()});
    }

    /** Each piece keeps its order. Nodes without links are the smallest pieces, and so stay last. */
    static Pieces apart(Inspection input, Ordering own, Workers workers) {
        ComponentRuns runs = new ComponentRuns(input.graph(), own, workers);
        int[] starts = new int[input.components() + 1];
        Arrays.setAll(starts, runs::start);
        return new Pieces(runs.ordering(), starts);
    }

    Ordering ordering() {
        return ordering;
    }

    int count() {
        return starts.length - 1;
    }

    Graph graph(int piece, Graph ordered) {
        return count() == 1
                ? ordered
                : ordered.induced(
                        IntStream.range(starts[piece], starts[piece + 1]).toArray());
    }

    /** The drafts of the pieces as one. */
    Draft joined(List<Draft> drafts, Graph ordered, Context context) {
        List<Answer> answers = drafts.stream().map(Draft::answer).toList();
        Answer largest = answers.get(0);
        Partition homes = joined(answers.stream().map(Answer::partition).toList());
        Answer whole =
                Answer.of(ordered, blocks(answers), new Communities(homes, overlaps(answers)), largest.criterion());
        int levels = answers.stream()
                .mapToInt(answer -> answer.finerLevels().size())
                .max()
                .orElse(0);
        for (int level = 0; level < levels; level++) {
            int index = level;
            whole = whole.withFinerLevel(joined(answers.stream()
                    .map(answer -> index < answer.finerLevels().size()
                            ? answer.finerLevels().get(index)
                            : answer.partition())
                    .toList()));
        }
        return Draft.joined(
                withEvidence(whole, answers, context),
                joined(drafts.stream().map(Draft::original).toList()),
                drafts);
    }

    /** The best evidence of any piece that was split. If none was, the criterion judges the pieces themselves. */
    private Answer withEvidence(Answer whole, List<Answer> answers, Context context) {
        Optional<Answer> clearest = answers.stream()
                .filter(answer -> answer.partition().count() > 1)
                .min(Comparator.comparing(Answer::evidence));
        List<String> reasons = new ArrayList<>();
        if (clearest.isEmpty()) {
            reasons.add("They are merely the network's separate pieces: none has communities inside it.");
        } else {
            reasons.addAll(clearest.get().reasons());
        }
        Answer largest = answers.get(0);
        // Among pieces of like size, that one has no communities inside is what the user hoped for.
        boolean dominant = starts[1] >= DOMINANT * starts[count()];
        if (dominant && largest.partition().count() == 1 && !largest.reasons().isEmpty()) {
            reasons.add("As to the largest piece:");
            reasons.addAll(largest.reasons());
        }
        return whole.withEvidence(
                clearest.isPresent()
                        ? clearest.get().evidence()
                        : whole.criterion()
                                .judge(whole.graph(), List.of(whole.partition()), context)
                                .evidence(),
                reasons);
    }

    private Partition joined(List<Partition> partitions) {
        int[] labels = new int[starts[count()]];
        int before = 0;
        for (int piece = 0; piece < count(); piece++) {
            Partition partition = partitions.get(piece);
            for (int node = 0; node < partition.nodeCount(); node++) {
                labels[starts[piece] + node] = before + partition.of(node);
            }
            before += partition.count();
        }
        return Partition.fromLabels(labels);
    }

    private Map<Integer, List<Integer>> overlaps(List<Answer> answers) {
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        int before = 0;
        for (int piece = 0; piece < count(); piece++) {
            int firstNode = starts[piece];
            int firstCommunity = before;
            answers.get(piece)
                    .communities()
                    .overlaps()
                    .forEach((node, also) -> overlaps.put(
                            firstNode + node,
                            also.stream()
                                    .map(community -> firstCommunity + community)
                                    .toList()));
            before += answers.get(piece).partition().count();
        }
        return overlaps;
    }

    private Blocks blocks(List<Answer> answers) {
        IntStream.Builder firsts = IntStream.builder();
        IntStream.Builder ends = IntStream.builder();
        for (int piece = 0; piece < count(); piece++) {
            Blocks blocks = answers.get(piece).blocks();
            for (int block = 0; block < blocks.count(); block++) {
                firsts.add(starts[piece] + blocks.start(block));
                ends.add(starts[piece] + blocks.end(block));
            }
        }
        return Blocks.of(starts[count()], firsts.build().toArray(), ends.build().toArray())
                .atResolution(answers.get(0).blocks().resolution());
    }
}
