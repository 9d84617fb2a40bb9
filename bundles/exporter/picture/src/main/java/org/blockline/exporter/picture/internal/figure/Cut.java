package org.blockline.exporter.picture.internal.figure;

import java.util.List;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.Noun;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Gaps;

/** What became of the cut between two neighbouring blocks. */
enum Cut {
    GAP(0x1B1F24, "gap between GROUPS"),
    LEVEL(0x0077BB, "border between GROUPS, with no dip"),
    PATCH(0xAFB8C1, "no gap: patches of one community");

    private final int rgb;
    private final String meaning;

    Cut(int rgb, String meaning) {
        this.rgb = rgb;
        this.meaning = meaning;
    }

    /** The cut after each block but the last, or none if the run did not measure gaps. */
    static List<Cut> all(Detection detection) {
        int[] communities = MatchingColours.communitiesOfBlocks(detection);
        return detection
                .findings()
                .get(Gaps.class)
                .map(gaps -> IntStream.range(1, communities.length)
                        .mapToObj(block ->
                                between(communities[block - 1], communities[block], gaps, detection.evidence()))
                        .toList())
                .orElse(List.of());
    }

    /** Without evidence of communities, their borders were asked for and not found. */
    private static Cut between(int left, int right, Gaps gaps, Evidence evidence) {
        if (left == right) {
            return PATCH;
        }
        boolean level = (gaps.neighbour(left) == right && gaps.depth(left) == 0)
                || (gaps.neighbour(right) == left && gaps.depth(right) == 0);
        return level || evidence == Evidence.NONE ? LEVEL : GAP;
    }

    Legend.Entry legend(Noun noun) {
        return new Legend.Entry("", List.of(rgb), meaning.replace("GROUPS", noun.many()), true);
    }

    /** A line down the plot. Between communities it has an arrowhead, so the kinds differ without colour too. */
    void draw(Canvas canvas, double x, Box plot) {
        Colour colour = Colour.of(rgb);
        canvas.line(colour, this == GAP ? 0.9 : 0.6, x, plot.y(), x, plot.bottom());
        if (this != PATCH) {
            canvas.polygon(colour, new double[] {x - 3.5, plot.y(), x + 3.5, plot.y(), x, plot.y() + 7});
        }
    }
}
