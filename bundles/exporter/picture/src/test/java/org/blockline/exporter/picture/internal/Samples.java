package org.blockline.exporter.picture.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.model.Partition;
import org.blockline.result.Agreement;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Groups;
import org.blockline.result.Quality;
import org.blockline.result.Recipe;
import org.blockline.stage.Effort;

/** Results with the parts that the shared fixtures leave out. */
final class Samples {
    private Samples() {}

    /** The detection as if a filter had left only the diagonal, judged against two known groups. */
    static Detection filteredAndJudged(Detection found) {
        Arrangement plain = found.arrangement();
        Recipe.Step filter = new Recipe.Step("filter", "ao", Map.of("threshold", 0.7), List.of());
        Recipe recipe = new Recipe(
                "1.0.0", "paper", 1, Effort.NORMAL, List.of(filter), List.of("blockline", "detect", "it's $HOME.csv"));
        Explanation seen = found.explanation();
        int[] diagonal = IntStream.rangeClosed(0, seen.model().size()).toArray();
        Partition halves = Partition.fromLabels(IntStream.range(0, found.graph().nodeCount())
                .map(node -> node % 2)
                .toArray());
        Agreement agreement =
                new Agreement(new Groups("team", halves, List.of("<even>", "odd")), halves.nodeCount(), 0.25, 0.2, 0.1);
        Quality quality = found.quality();
        return new Detection(
                new Arrangement(
                        plain.input(), recipe, plain.ordering(), "wq", 0.5, 0.25, plain.trace(), plain.warnings()),
                found.communities(),
                found.certainty(),
                found.evidence(),
                new Quality(
                        quality.modularity(),
                        quality.descriptionLength(),
                        quality.communities(),
                        Optional.of(agreement)),
                found.levels(),
                new Explanation(
                        seen.ordering(),
                        seen.model().withCells(diagonal, diagonal, null),
                        seen.blocks(),
                        seen.airtightness(),
                        seen.trials()));
    }

    static Detection withoutEvidence(Detection found) {
        return new Detection(
                found.arrangement(),
                found.communities(),
                found.certainty(),
                Evidence.NONE,
                found.quality(),
                found.levels(),
                found.explanation());
    }
}
