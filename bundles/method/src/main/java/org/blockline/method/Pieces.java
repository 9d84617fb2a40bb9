package org.blockline.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.cluster.ComponentRuns;
import org.blockline.cluster.Fragments;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.result.CountRange;
import org.blockline.result.Inspection;

/** The connected pieces of a network as runs of an ordering, the largest first, and the way back to one answer. */
final class Pieces {
    private final Ordering ordering;

    /** Each piece's first position, and last the number of nodes with links. */
    private final int[] starts;

    private Pieces(Ordering ordering, int[] starts) {
        this.ordering = ordering;
        this.starts = starts;
    }

    /**
     * Each piece keeps its order, and the nodes without links come last.
     *
     * @param apart or else all the nodes with links count as one piece
     */
    static Pieces of(Inspection input, Ordering own, boolean apart, Workers workers) {
        if (!apart || input.components() <= 1) {
            return new Pieces(
                    input.isolated() == 0 ? own : Orderer.unlinkedLast(input.graph(), own.toArray()),
                    new int[] {0, own.size() - input.isolated()});
        }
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

    /** Whether the piece has room for two communities. There may be millions that have not. */
    boolean canSplit(int piece) {
        return starts[piece + 1] - starts[piece] >= 2 * Fragments.SMALLEST_COMMUNITY;
    }

    /** The nodes of the pieces from one to before another, along the ordering. */
    int[] nodes(int from, int to) {
        int[] nodes = new int[starts[to] - starts[from]];
        Arrays.setAll(nodes, i -> ordering.nodeAt(starts[from] + i));
        return nodes;
    }

    Graph graph(int piece, Graph ordered) {
        return count() == 1
                ? ordered
                : ordered.induced(
                        IntStream.range(starts[piece], starts[piece + 1]).toArray());
    }

    /** The drafts of the pieces as one, with the evidence of the largest. */
    Draft joined(List<Draft> drafts, Graph ordered) {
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
        int fewest = answers.stream()
                .mapToInt(answer -> Rivals.rangeOf(answer).fewest())
                .sum();
        int most = answers.stream()
                .mapToInt(answer -> Rivals.rangeOf(answer).most())
                .sum();
        return Draft.joined(
                whole.withEvidence(largest.evidence(), List.of())
                        .withFinding(CountRange.class, new CountRange(fewest, most)),
                joined(drafts.stream().map(Draft::original).toList()),
                drafts);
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
