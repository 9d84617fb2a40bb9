package org.blockline.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.blockline.cluster.Fragments;
import org.blockline.cluster.score.DescriptionLength;
import org.blockline.cluster.score.GroupTotals;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.refiner.Answer;
import org.blockline.result.CountRange;
import org.blockline.result.Explanation;

/** What a search tried besides its winner, all scored by description length, whatever the criterion. */
final class Rivals {
    private final List<Explanation.Trial> trials = new ArrayList<>();
    private final CountRange range;

    /** {@code graph} has the criterion's weights. */
    Rivals(Graph graph, Trial winner, List<Search.Tried> tried, Workers workers) {
        DescriptionLength description = new DescriptionLength(graph);
        GroupTotals totals = new GroupTotals(graph, winner.partition(), workers);
        double length = description.of(totals);
        // Where the criterion's value is the description length, no partition needs scoring again.
        boolean scored = length == winner.value();
        double error = description.standardError(totals);
        int fewest = totals.count();
        int most = fewest;
        for (Search.Tried rival : tried) {
            Partition groups = rival.groups();
            double value =
                    scored ? rival.value() : description.of(rival.alongOrder().apply(groups), workers);
            trials.add(new Explanation.Trial(rival.settings(), groups.count(), value));
            if (Math.abs(value - length) <= error) {
                fewest = Math.min(fewest, withoutFragments(groups));
                most = Math.max(most, withoutFragments(groups));
            }
        }
        trials.sort(Comparator.comparingInt(Explanation.Trial::count));
        range = new CountRange(fewest, most);
    }

    private static int withoutFragments(Partition groups) {
        return (int) Math.max(
                1,
                IntStream.range(0, groups.count())
                        .filter(group -> groups.size(group) >= Fragments.SMALLEST_COMMUNITY)
                        .count());
    }

    /** For the result, by rising number of communities. */
    List<Explanation.Trial> trials() {
        return List.copyOf(trials);
    }

    /** The counts of the rivals within a standard error of the winner. */
    CountRange range() {
        return range;
    }

    /** An earlier stage's range holds for as long as the count lies in it. */
    static CountRange rangeOf(Answer answer) {
        int count = answer.partition().count();
        return answer.findings()
                .get(CountRange.class)
                .filter(range -> range.fewest() <= count && count <= range.most())
                .orElse(new CountRange(count, count));
    }
}
