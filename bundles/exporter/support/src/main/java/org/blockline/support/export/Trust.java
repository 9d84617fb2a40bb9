package org.blockline.support.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.blockline.result.CountRange;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Gaps;
import org.blockline.result.Identities;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The words with which every summary and report opens: the count, its range, and how far to trust it. */
public final class Trust {
    /** More would bury the verdict. The JSON of {@code score} has all. */
    private static final int MOST_NAMED = 5;

    private Trust() {}

    /** Such as "12 communities; 11 to 13 fit nearly as well". */
    public static String count(Detection detection) {
        boolean patches = detection.evidence() == Evidence.NONE && detection.count() > 1;
        return (patches
                        ? Wording.count(detection.count(), "patch", "patches")
                        : Wording.count(detection.count(), "community"))
                + range(detection);
    }

    /** The clause that follows the count, or nothing if no other count comes close. */
    public static String range(Detection detection) {
        return detection
                .findings()
                .get(CountRange.class)
                .filter(range -> range.fewest() < range.most())
                .map(range -> "; " + Numbers.whole(range.fewest()) + " to " + Numbers.whole(range.most())
                        + " fit nearly as well")
                .orElse("");
    }

    /** The evidence with its reasons, and the communities that nothing parts. It may hold the user's names. */
    public static String evidence(Detection detection) {
        List<String> sentences = new ArrayList<>();
        sentences.add(
                switch (detection.evidence()) {
                    case STRONG -> "The evidence is strong.";
                    case WEAK -> "The evidence is weak.";
                    case NONE -> "There is no evidence of communities.";
                });
        sentences.addAll(Credit.reasons(detection));
        List<List<Integer>> unparted =
                detection.findings().get(Gaps.class).map(Gaps::unparted).orElse(List.of());
        if (!unparted.isEmpty() && detection.evidence() != Evidence.NONE) {
            sentences.add("No gap lies between "
                    + unparted.stream()
                            .limit(MOST_NAMED)
                            .map(set -> names(detection, set))
                            .collect(Collectors.joining("; nor between "))
                    + (unparted.size() > MOST_NAMED
                            ? "; nor within " + Wording.count(unparted.size() - MOST_NAMED, "more set") + "."
                            : "."));
        }
        return String.join(" ", sentences);
    }

    /** The names that the user gave, or else the numbers. */
    private static String names(Detection detection, List<Integer> communities) {
        List<String> names = new ArrayList<>(communities.stream()
                .sorted(Comparator.comparingInt(detection::number))
                .limit(MOST_NAMED)
                .map(community -> detection
                        .findings()
                        .get(Identities.class)
                        .flatMap(given -> given.name(community))
                        .map(Wording::quoted)
                        .orElse(Integer.toString(detection.number(community))))
                .toList());
        if (communities.size() > MOST_NAMED) {
            names.add(Numbers.whole(communities.size() - MOST_NAMED) + " more");
        }
        return Wording.series(names, "and");
    }
}
