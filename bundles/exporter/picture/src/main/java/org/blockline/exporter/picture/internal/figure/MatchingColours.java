package org.blockline.exporter.picture.internal.figure;

import java.util.Arrays;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;

/** Colours other groups of nodes after the communities that they match. */
public final class MatchingColours {
    /** For groups that no community matches. None of these is a community's colour. */
    private static final int[] SPARE = {0x999999, 0x0077BB, 0xEECC00, 0x1B1F24, 0xCC3311, 0xFFAABB};

    private MatchingColours() {}

    /** Each block gets the colour of the community that most of it became. */
    public static int[] ofBlocks(Detection detection, Palette palette) {
        return Arrays.stream(communitiesOfBlocks(detection)).map(palette::rgb).toArray();
    }

    static int[] communitiesOfBlocks(Detection detection) {
        return bestMatches(
                Matrix.blocksOf(detection.explanation()),
                detection.communities().partition());
    }

    /** The strip of the known groups then looks like that of the communities just where the two agree. */
    public static int[] ofKnown(Partition known, Partition found, Palette palette) {
        int[] communities = bestMatches(known, found);
        int[] groups = bestMatches(found, known);
        int[] colours = new int[known.count()];
        int spare = 0;
        for (int group = 0; group < colours.length; group++) {
            int community = communities[group];
            boolean matched = community != Partition.NONE && groups[community] == group;
            colours[group] = matched ? palette.rgb(community) : SPARE[spare++ % SPARE.length];
        }
        return colours;
    }

    /** For each group of the first partition, the group of the second that holds most of it, or none. */
    private static int[] bestMatches(Partition first, Partition second) {
        int[] matches = new int[first.count()];
        int[] shared = new int[second.count()];
        for (int group = 0; group < matches.length; group++) {
            int best = Partition.NONE;
            for (int i = 0; i < first.size(group); i++) {
                int other = second.of(first.member(group, i));
                if (other != Partition.NONE) {
                    shared[other]++;
                    best = best == Partition.NONE || shared[other] > shared[best] ? other : best;
                }
            }
            matches[group] = best;
            for (int i = 0; i < first.size(group); i++) {
                int other = second.of(first.member(group, i));
                if (other != Partition.NONE) {
                    shared[other] = 0;
                }
            }
        }
        return matches;
    }
}
