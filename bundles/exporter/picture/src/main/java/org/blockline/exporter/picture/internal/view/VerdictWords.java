package org.blockline.exporter.picture.internal.view;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Quality;
import org.blockline.result.Tracking;
import org.blockline.support.export.Trust;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** What figures and reports say of the number of communities and of the evidence for it. */
public final class VerdictWords {
    private VerdictWords() {}

    /** Without evidence of communities, whatever the network is cut into is patches. */
    public static Noun noun(Detection detection, Partition level) {
        return detection.evidence() == Evidence.NONE && level.count() > 1 ? Noun.PATCH : Noun.COMMUNITY;
    }

    public static Noun noun(Detection detection) {
        return noun(detection, detection.communities().partition());
    }

    /** As in "5 communities" and "23 patches". */
    public static String count(Detection detection, Partition level) {
        return noun(detection, level).count(level.count());
    }

    public static String count(Detection detection) {
        return count(detection, detection.communities().partition());
    }

    /** For a title, after the network's name. */
    static String headline(Detection detection) {
        if (detection.evidence() != Evidence.NONE) {
            return count(detection);
        }
        return "no community structure" + (detection.count() > 1 ? ", cut into " + count(detection) : "");
    }

    public static String evidence(Detection detection) {
        return switch (detection.evidence()) {
            case STRONG -> "strong evidence";
            case WEAK -> "weak evidence";
            case NONE -> "no evidence";
        };
    }

    /** The paragraphs that open the report of a detection. */
    public static List<String> sentences(Detection detection) {
        return List.of(countInFull(detection), Trust.evidence(detection));
    }

    /** The paragraph that opens the report of some windows. */
    public static String sentence(Tracking tracking) {
        IntSummaryStatistics counts = tracking.windows().stream()
                .mapToInt(window -> window.ids().size())
                .summaryStatistics();
        long strong = tracking.windows().stream()
                .filter(window -> window.detection().evidence() == Evidence.STRONG)
                .count();
        return (counts.getMin() == counts.getMax()
                        ? "Each window has "
                        : "A window has from " + Numbers.whole(counts.getMin()) + " to ")
                + Noun.COMMUNITY.count(counts.getMax()) + ". The evidence is strong in " + Numbers.whole(strong)
                + " of " + Wording.count(counts.getCount(), "window") + ".";
    }

    private static String countInFull(Detection detection) {
        if (detection.count() <= 1) {
            return detection.count() == 1
                    ? "All the linked nodes are one community."
                    : "No node has a link, so there is no community.";
        }
        double inside = detection.quality().communities().stream()
                .mapToDouble(Quality.Community::inside)
                .sum();
        Graph graph = detection.graph();
        double share = inside / (graph.totalWeight() * graph.weightUnit());
        return (noun(detection) == Noun.PATCH ? "The network was cut into " : "The network has ")
                + count(detection) + " of "
                + Modes.of(detection.network())
                        .sizeRanges(detection.communities().partition())
                + Trust.range(detection)
                + ". They hold " + Numbers.percent(share) + " of the "
                + (graph.weighted() ? "weight" : "links") + ", where chance would give them "
                + Numbers.percent(Math.max(0, share - detection.quality().modularity())) + ".";
    }
}
