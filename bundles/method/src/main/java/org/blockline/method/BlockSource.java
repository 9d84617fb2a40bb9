package org.blockline.method;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.criterion.Verdict;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.optimizer.Hierarchy;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.CountRange;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/**
 * Finds communities in the blocks of an ordering. Each connected piece is ordered and cut into blocks, communities are
 * extracted from the blocks and refined, and the criterion says whether they stand.
 */
public final class BlockSource extends CommunitySource {
    /** Newman and Girvan found the modularity of networks with plain communities to start here. */
    private static final double PLAIN_MODULARITY = 0.3;

    private final BlockStages stages;
    private final boolean piecesApart;

    /** What became of one piece. */
    private record Outcome(Draft draft, Context chosen, List<Explanation.Trial> trials) {}

    /** With nothing to search, the pieces stay together, so that a resolution that was set refers to the whole. */
    public BlockSource(BlockStages stages, boolean piecesApart) {
        this.stages = stages;
        this.piecesApart = piecesApart && !stages.open().isEmpty();
    }

    @Override
    boolean allowsLevels() {
        return true;
    }

    @Override
    List<Refiner> steering() {
        return stages.refiners(Refiner.Phase.STEERING);
    }

    @Override
    Found find(Inspection input, Orderer orderer, Optional<Ordering> start, Log log, Context context) {
        Workers workers = context.workers();
        Pieces inFile = Pieces.of(input, Ordering.identity(input.graph().nodeCount()), piecesApart, workers);
        Orderer.Order order = stages.onlyResolutionIsOpen()
                ? orderer.withHierarchies(input.graph(), inFile, stages.criterion(), start, log)
                : orderer.forBlocks(input.graph(), stages.criterion(), start, log);
        Pieces pieces = Pieces.of(input, order.ordering(), piecesApart, workers);
        Graph ordered = ordered(input, pieces.ordering(), workers);
        Graph weighted = stages.criterion().weighted(ordered, context);

        // The largest piece takes nearly all the time, and its search is the one that the result shows.
        DoubleConsumer progress = share -> orderer.monitor().progress("finding blocks", share);
        progress.accept(0);
        Outcome largest = ofPiece(pieces.graph(0, weighted), order.hierarchy(0), context, progress);
        Draft[] drafts = new Draft[pieces.count()];
        workers.forEach(drafts.length, i -> {
            if (i > 0 && !pieces.canSplit(i)) {
                drafts[i] = Draft.of(whole(pieces.graph(i, weighted)));
            } else {
                Draft draft = (i == 0
                                ? largest
                                : ofPiece(pieces.graph(i, weighted), order.hierarchy(i), context, share -> {}))
                        .draft();
                drafts[i] = stands(draft.answer(), weighted, workers)
                        ? draft
                        : draft.amended(
                                "pipeline",
                                "pieces",
                                whole(draft.answer().graph())
                                        .withEvidence(draft.answer().evidence(), List.of()));
            }
        });
        Draft all = drafts.length == 1 ? drafts[0] : pieces.joined(List.of(drafts), weighted);
        return new Found(
                order.ordering(),
                pieces.ordering(),
                all.refinedBy(stages.refiners(Refiner.Phase.ANSWER), largest.chosen()),
                stages.model(ordered, largest.chosen()),
                largest.trials(),
                largest.chosen());
    }

    private Outcome ofPiece(Graph piece, Optional<Hierarchy> hierarchy, Context context, DoubleConsumer progress) {
        Search search = hierarchy.isPresent()
                ? new RungSearch(stages, piece, hierarchy.get(), context)
                : new GridSearch(stages, piece, context, progress);
        List<Partition> ranked = partitions(search);
        Verdict verdict =
                stages.criterion().judge(piece, ranked, search.ranked().get(0).chosen());
        if (verdict.evidence() != Evidence.STRONG) {
            search.widen();
        }
        if (!partitions(search).equals(ranked)) {
            ranked = partitions(search);
            verdict = stages.criterion()
                    .judge(piece, ranked, search.ranked().get(0).chosen());
        }

        Trial winner = search.ranked().get(Math.max(0, ranked.indexOf(verdict.partition())));
        Rivals rivals = new Rivals(piece, winner, search.tried(), context.workers());
        Answer answer = winner.draft()
                .answer()
                .withPartition(verdict.partition())
                .withEvidence(verdict.evidence(), verdict.reasons());
        Draft draft = winner.draft()
                .amended(
                        "criterion",
                        stages.criterion().id(),
                        verdict.evidence() == Evidence.NONE
                                ? answer
                                : answer.withFinding(CountRange.class, rivals.range()))
                .refinedBy(stages.refiners(Refiner.Phase.WINNER), winner.chosen());
        return new Outcome(draft, winner.chosen(), rivals.trials());
    }

    /** One piece among several is a community already, so those inside it must be plain to see. */
    private static boolean stands(Answer ofPiece, Graph network, Workers workers) {
        return 2L * ofPiece.graph().nodeCount() > network.nodeCount()
                || ofPiece.partition().count() <= 1
                || new GroupTotals(ofPiece.graph(), ofPiece.partition(), workers).modularity() >= PLAIN_MODULARITY;
    }

    private Answer whole(Graph piece) {
        int size = piece.nodeCount();
        Blocks one = Blocks.of(size, new int[] {0}, new int[] {size});
        return Answer.of(piece, one, Communities.of(Partitions.whole(size)), stages.criterion());
    }

    private static List<Partition> partitions(Search search) {
        return search.ranked().stream().map(Trial::partition).toList();
    }
}
