package org.blockline.support.colour;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Tracking;

/**
 * A colour for each community. The colours are Paul Tol's muted scheme, which colour-blind readers can tell apart.
 * Beyond nine communities they repeat, as far apart along the diagonal as they can.
 */
public final class Palette {
    /** The colour of a node that is in no community. */
    public static final int NEUTRAL = 0xBBBBBB;

    private static final int[] SCHEME = {
        0x332288, 0xCC6677, 0x117733, 0x88CCEE, 0x882255, 0xDDCC77, 0x44AA99, 0xAA4499, 0x999933
    };

    /** What it costs to share a colour with the next block, with the one after it, and so on. */
    private static final long[] CLASH = {1L << 30, 1 << 8, 1 << 4, 1};

    private final int[] choices;

    private Palette(int[] choices) {
        this.choices = choices;
    }

    /** The colour of one of some things that have no place in an ordering, from 0. */
    public static int inTurn(int number) {
        return SCHEME[number % SCHEME.length];
    }

    /** The colours of the answer's communities. */
    public static Palette of(Detection detection) {
        return of(detection.communities().partition(), detection.arrangement().ordering());
    }

    /** The colours of any partition that is drawn along the ordering. */
    public static Palette of(Partition partition, Ordering ordering) {
        int[] sequence = new int[ordering.size()];
        Arrays.setAll(sequence, position -> partition.of(ordering.nodeAt(position)));
        return along(partition.count(), sequence);
    }

    /** The colours of the lasting ids, each of which keeps its colour in every window. Ask for {@code id - 1}. */
    public static Palette of(Tracking tracking) {
        int[] sequence = tracking.windows().stream()
                .flatMap(window -> window.ids().stream())
                .mapToInt(id -> id - 1)
                .toArray();
        return along(Arrays.stream(sequence).max().orElse(-1) + 1, sequence);
    }

    private static Palette along(int count, int[] sequence) {
        int[] runs = mainRuns(count, sequence);
        Partition runsByGroup = Partition.fromLabels(runs);
        int[] choices = new int[count];
        for (int index = 0; index < runsByGroup.count(); index++) {
            int group = runs[runsByGroup.member(index, 0)];
            long[] costs = new long[SCHEME.length];
            for (int i = 0; i < runsByGroup.size(index); i++) {
                addClashes(runs, runsByGroup.member(index, i), choices, costs);
            }
            choices[group] = cheapest(costs, group % SCHEME.length);
        }
        return new Palette(choices);
    }

    /** The group of each run in the sequence. Strays are left out, or they would hide that two blocks are neighbours. */
    private static int[] mainRuns(int count, int[] sequence) {
        int[] starts = IntStream.rangeClosed(0, sequence.length)
                .filter(i -> i == 0 || i == sequence.length || sequence[i] != sequence[i - 1])
                .toArray();
        int[] longest = new int[count];
        for (int run = 0; run + 1 < starts.length; run++) {
            int group = sequence[starts[run]];
            if (group != Partition.NONE) {
                longest[group] = Math.max(longest[group], starts[run + 1] - starts[run]);
            }
        }
        IntStream.Builder runs = IntStream.builder();
        int previous = Partition.NONE;
        for (int run = 0; run + 1 < starts.length; run++) {
            int group = sequence[starts[run]];
            if (group != Partition.NONE && group != previous && starts[run + 1] - starts[run] > longest[group] / 2) {
                runs.add(group);
                previous = group;
            }
        }
        return runs.build().toArray();
    }

    /** Groups choose in the order of their numbers, so only lower ones have a colour yet. */
    private static void addClashes(int[] runs, int run, int[] choices, long[] costs) {
        int last = Math.min(runs.length - 1, run + CLASH.length);
        for (int near = Math.max(0, run - CLASH.length); near <= last; near++) {
            if (runs[near] < runs[run]) {
                costs[choices[runs[near]]] += CLASH[Math.abs(near - run) - 1];
            }
        }
    }

    private static int cheapest(long[] costs, int preferred) {
        int best = preferred;
        for (int step = 1; step < costs.length; step++) {
            int choice = (preferred + step) % costs.length;
            if (costs[choice] < costs[best]) {
                best = choice;
            }
        }
        return best;
    }

    /** The colour as {@code 0xRRGGBB}, or {@link #NEUTRAL} for {@link Partition#NONE}. */
    public int rgb(int community) {
        return community == Partition.NONE ? NEUTRAL : SCHEME[choices[community]];
    }
}
