package org.blockline.cluster;

import java.util.Arrays;
import org.blockline.model.Partition;

/** For each group of one partition, the group of another that is most like it by Jaccard's index. */
public final class Matches {
    private final int[] best;
    private final double[] jaccard;

    /** Either partition may leave nodes out. */
    public Matches(Partition from, Partition to) {
        best = new int[from.count()];
        jaccard = new double[best.length];
        Arrays.fill(best, Partition.NONE);
        Tally overlaps = new Tally();
        for (int group = 0; group < best.length; group++) {
            overlaps(from, group, to, overlaps);
            for (int i = 0; i < overlaps.size(); i++) {
                double both = overlaps.weight(i);
                double index = both / (from.size(group) + to.size(overlaps.group(i)) - both);
                if (index > jaccard[group]) {
                    best[group] = overlaps.group(i);
                    jaccard[group] = index;
                }
            }
        }
    }

    /** Counts the group's members by their groups in the other partition. */
    public static void overlaps(Partition from, int group, Partition to, Tally into) {
        into.clear(Math.min(from.size(group), to.count()));
        for (int i = 0; i < from.size(group); i++) {
            int other = to.of(from.member(group, i));
            if (other != Partition.NONE) {
                into.add(other, 1);
            }
        }
    }

    /** The match, or {@link Partition#NONE} if the other partition has none of the members. */
    public int of(int group) {
        return best[group];
    }

    public double jaccard(int group) {
        return jaccard[group];
    }
}
