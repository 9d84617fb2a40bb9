package org.blockline.pipeline.engine.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cluster.Partitions;
import org.blockline.criterion.Criterion;
import org.blockline.criterion.Verdict;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.pipeline.Monitor;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.Evidence;
import org.blockline.result.Inspection;
import org.blockline.stage.Context;

/** Finds communities in the blocks of the ordering: searches each piece, lets the criterion judge, and refines. */
public final class BlockSource extends CommunitySource {
    private final BlockStages stages;
    private final boolean piecesApart;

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
    Found find(Inspection input, Ordering own, Context context, Monitor monitor) {
        monitor.progress("finding blocks", 0);
        Workers workers = context.workers();
        Pieces pieces =
                piecesApart && input.components() > 1 ? Pieces.apart(input, own, workers) : Pieces.together(input, own);
        Graph ordered = ordered(input, pieces.ordering(), workers);

        // The largest piece takes nearly all the time, and its search is the one that the result shows.
        Search search = new Search(
                stages, pieces.graph(0, ordered), context, share -> monitor.progress("finding blocks", share));
        search.run();
        monitor.progress("judging", 0);
        Trial winner = judged(search);
        Draft[] drafts = new Draft[pieces.count()];
        drafts[0] = winner.draft();
        workers.forEach(drafts.length - 1, i -> drafts[i + 1] = ofSmallerPiece(pieces.graph(i + 1, ordered), context));

        Context chosen = search.context(winner.index());
        Draft whole = drafts.length == 1 ? drafts[0] : pieces.joined(List.of(drafts), ordered, context);
        return new Found(
                pieces.ordering(),
                whole.refinedBy(stages.refiners(Refiner.Phase.ANSWER), chosen),
                stages.model(ordered, chosen),
                search.summary(),
                chosen);
    }

    private Draft ofSmallerPiece(Graph piece, Context context) {
        // Any split of three nodes leaves one alone. There may be millions of such pieces.
        if (piece.nodeCount() <= 3) {
            int size = piece.nodeCount();
            Blocks one = Blocks.of(size, new int[] {0}, new int[] {size});
            return Draft.of(Answer.of(piece, one, Communities.of(Partitions.whole(size)), stages.criterion()));
        }
        Search search = new Search(stages, piece, context, share -> {});
        search.run();
        return judged(search).draft();
    }

    /** The trial that the criterion chose, with its verdict and after the refiners of the winner. */
    private Trial judged(Search search) {
        Verdict verdict = verdict(search);
        if (verdict.evidence() != Evidence.STRONG) {
            search.widen();
            verdict = verdict(search);
        }
        Criterion criterion = stages.criterion();
        Trial chosen = search.ranked().get(Math.max(0, partitions(search).indexOf(verdict.partition())));
        Answer answer = chosen.draft()
                .answer()
                .withPartition(verdict.partition())
                .withEvidence(verdict.evidence(), verdict.reasons());
        Draft draft = chosen.draft()
                .amended("criterion", criterion.id(), answer)
                .refinedBy(stages.refiners(Refiner.Phase.WINNER), search.context(chosen.index()));
        return new Trial(chosen.index(), draft, true, chosen.value());
    }

    private Verdict verdict(Search search) {
        Context ofBest = search.context(search.ranked().get(0).index());
        return stages.criterion().judge(search.graph(), partitions(search), ofBest);
    }

    private static List<Partition> partitions(Search search) {
        List<Partition> partitions = new ArrayList<>();
        for (Trial trial : search.ranked()) {
            partitions.add(trial.partition());
        }
        return partitions;
    }
}
