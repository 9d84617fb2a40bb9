package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;

/** Sizes from a power law that add up to exactly the seats needed. */
final class GroupSizes {
    private GroupSizes() {}

    /** The sizes, largest first. */
    static int[] draw(Draft draft, PowerLaw law, int seats) {
        int min = (int) law.min();
        int max = (int) law.max();
        int mostGroups = seats / min;
        draft.require(
                (long) mostGroups * max >= seats,
                "No groups of %d to %d nodes add up to %d. Move lfr.min-size and lfr.max-size apart.",
                min,
                max,
                seats);
        int[] sizes = new int[mostGroups];
        int groups = 0;
        int total = 0;
        for (; total < seats && groups < mostGroups; groups++) {
            draft.checkCancelled(groups);
            sizes[groups] = law.draw(draft.random());
            total += sizes[groups];
        }
        int step = Integer.signum(seats - total);
        // The group that went over gives way first. The others then share what is left.
        while (step < 0 && total != seats && sizes[groups - 1] > min) {
            sizes[groups - 1]--;
            total--;
        }
        for (int group = 0; total != seats; group = (group + 1) % groups) {
            if (sizes[group] != (step > 0 ? max : min)) {
                sizes[group] += step;
                total += step;
            }
        }
        return Arrays.stream(sizes, 0, groups)
                .map(size -> -size)
                .sorted()
                .map(size -> -size)
                .toArray();
    }
}
