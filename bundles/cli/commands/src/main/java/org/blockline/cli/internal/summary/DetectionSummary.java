package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Explanation;
import org.blockline.result.Recipe;
import org.blockline.support.export.Credit;
import org.blockline.support.export.Trust;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The answer in words, its communities, and its figures. The length does not grow with the network. */
public final class DetectionSummary {
    private static final int LEADERS = 3;

    private DetectionSummary() {}

    /**
     * The summary of a detection.
     *
     * @param overlapWanted whether to say so even if no node overlaps
     */
    public static String of(Detection detection, boolean overlapWanted, int width) {
        String start =
                Summaries.headline(detection.arrangement().input()) + "\n" + Text.paragraph(verdict(detection), width);
        if (detection.count() == 0) {
            return start;
        }
        Table figures = Table.wrapping(width);
        Summaries.objective(figures, detection.arrangement(), Credit.ownValue(detection));
        Summaries.modularity(figures, detection.graph(), detection.quality());
        figures.row("Description length", Summaries.descriptionLength(detection.quality()));
        Making.layers(figures, detection.network(), detection.communities().partition());
        Summaries.agreement(figures, detection.quality());
        levels(figures, detection);
        amendments(figures, Credit.amendments(detection));
        CommunityList.addFigures(figures, detection);
        uncertainNodes(figures, detection, overlapWanted);
        String blocks = "";
        if (detection.explanation().model().filtered()) {
            thresholds(figures, detection.arrangement().recipe());
            blocks = blocks(detection.explanation(), width);
        }
        return start + "\n" + CommunityList.of(detection, width) + blocks + "\n" + figures;
    }

    private static String verdict(Detection detection) {
        return detection.count() == 0
                ? "No communities: the network has no links."
                : Text.harmless(Trust.count(detection) + ". " + Trust.evidence(detection));
    }

    private static void levels(Table table, Detection detection) {
        List<Partition> levels = detection.levels();
        if (levels.size() < 2) {
            return;
        }
        List<String> counts = new ArrayList<>();
        int answer = 0;
        for (Partition level : levels) {
            counts.add(Numbers.whole(level.count()));
            answer = level.count() == detection.count() ? counts.size() : answer;
        }
        table.row("Levels", Wording.series(counts, "and") + " communities; this is --level " + answer);
    }

    private static void amendments(Table table, List<String> phrases) {
        if (!phrases.isEmpty()) {
            table.row("Amended", String.join(", ", phrases));
        }
    }

    private static void uncertainNodes(Table table, Detection detection, boolean overlapWanted) {
        int boundary = 0;
        for (int node = 0; node < detection.graph().nodeCount(); node++) {
            boundary += detection.certainty().boundary(node) ? 1 : 0;
        }
        if (boundary > 0) {
            table.row("Boundary", Wording.count(boundary, "node") + " between communities");
        }
        Set<Integer> overlapping = detection.communities().overlaps().keySet();
        if (!overlapping.isEmpty()) {
            String names = overlapping.stream()
                    .limit(LEADERS)
                    .map(node -> Text.name(detection.network().label(node)))
                    .collect(Collectors.joining(", "));
            table.row(
                    "Overlap",
                    Wording.count(overlapping.size(), "node") + " in several communities: " + names
                            + (overlapping.size() > LEADERS ? ", ..." : ""));
        } else if (overlapWanted) {
            table.row("Overlap", "no node is in several communities");
        }
        int isolated = detection.arrangement().input().isolated();
        if (isolated > 0) {
            table.row("Unplaced", Wording.count(isolated, "node") + " without links");
        }
    }

    private static void thresholds(Table table, Recipe recipe) {
        List<String> settings = new ArrayList<>();
        for (Recipe.Step step : recipe.steps()) {
            if (step.kind().equals("filter")) {
                step.settings()
                        .forEach((name, value) -> settings.add(step.id() + "." + name + "="
                                + (value instanceof Double number ? Numbers.figure(number) : value)
                                + (step.chosen().contains(name) ? " (chosen)" : "")));
            }
        }
        if (!settings.isEmpty()) {
            table.row("Filters", String.join(", ", settings));
        }
    }

    /** The paper's definitions 4 and 5, for the blocks that the communities grew from. */
    private static String blocks(Explanation explanation, int width) {
        int count = explanation.airtightness().size();
        if (count == 0) {
            return "";
        }
        Table table = new Table("rrrr", width).row("    block", "size", "d-strong below", "d-weak below");
        for (int block = 0; block < Math.min(count, Summaries.MOST_ROWS); block++) {
            Explanation.BlockAirtightness figures = explanation.airtightness().get(block);
            table.row(
                    Integer.toString(block + 1),
                    Numbers.whole(explanation.blocks().end(block)
                            - explanation.blocks().start(block)),
                    Numbers.fixed(figures.strong(), 3),
                    Numbers.fixed(figures.weak(), 3));
        }
        int more = count - Summaries.MOST_ROWS;
        return "\n" + table + (more > 0 ? "  and " + Numbers.whole(more) + " more\n" : "");
    }
}
