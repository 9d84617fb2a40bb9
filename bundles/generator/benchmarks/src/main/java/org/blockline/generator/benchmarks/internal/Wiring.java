package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The configuration model without loops or repeats. Loose ends are paired at random, and a pair that cannot be a link
 * trades partners with one that is.
 */
final class Wiring {
    private static final int TRADES = 200;

    private final Draft draft;
    private final int[] starts;
    private final int[] degrees;
    private final int[] neighbours;

    /** Which two nodes may be linked. */
    @FunctionalInterface
    interface Rule {
        boolean allows(int one, int other);
    }

    Wiring(Draft draft, int[] wanted) {
        this.draft = draft;
        this.starts = new int[wanted.length + 1];
        this.degrees = new int[wanted.length];
        for (int node = 0; node < wanted.length; node++) {
            starts[node + 1] = Math.addExact(starts[node], wanted[node]);
        }
        this.neighbours = new int[starts[wanted.length]];
    }

    /** For each index below {@code count} its node, as many times as it has loose ends. */
    static int[] ends(int count, IntUnaryOperator node, IntUnaryOperator times) {
        int[] ends = new int[IntStream.range(0, count).map(times).sum()];
        int filled = 0;
        for (int i = 0; i < count; i++) {
            int from = filled;
            filled += times.applyAsInt(i);
            Arrays.fill(ends, from, filled, node.applyAsInt(i));
        }
        return ends;
    }

    /** Links the ends in pairs, and drops the few that fit nowhere. The links made gather at the array's start. */
    void match(int[] ends, Rule rule) {
        draft.checkCancelled(0);
        draft.shuffle(ends);
        int linked = 0;
        for (int end = 0; end + 1 < ends.length; end += 2) {
            draft.checkCancelled(end);
            if (canLink(ends[end], ends[end + 1], rule)) {
                link(ends[end], ends[end + 1]);
                linked = gather(ends, end, linked);
            }
        }
        // Shuffled again, as a node that is paired with itself seldom finds a trade.
        int[] left = Arrays.copyOfRange(ends, linked, ends.length);
        draft.shuffle(left);
        System.arraycopy(left, 0, ends, linked, left.length);
        for (int end = linked; linked > 0 && end + 1 < ends.length; end += 2) {
            draft.checkCancelled(0);
            if (trade(ends, end, linked, rule)) {
                linked = gather(ends, end, linked);
            }
        }
    }

    /** Hands the links to the draft, and returns the share of the wanted ones that is missing. */
    double finish() {
        long ends = 0;
        for (int node = 0; node < degrees.length; node++) {
            ends += degrees[node];
            for (int slot = starts[node]; slot < starts[node] + degrees[node]; slot++) {
                if (neighbours[slot] > node) {
                    draft.link(node, neighbours[slot]);
                }
            }
        }
        return 1 - (double) ends / neighbours.length;
    }

    private static int gather(int[] ends, int end, int linked) {
        Draft.swap(ends, linked, end);
        Draft.swap(ends, linked + 1, end + 1);
        return linked + 2;
    }

    /** Breaks a link, and gives one of its nodes to the first loose end, until the loose pair can be linked too. */
    private boolean trade(int[] ends, int loose, int linked, Rule rule) {
        for (int tries = 0; tries < TRADES; tries++) {
            if (canLink(ends[loose], ends[loose + 1], rule)) {
                link(ends[loose], ends[loose + 1]);
                return true;
            }
            int mine = loose + tries % 2;
            int theirs = draft.random().nextInt(linked);
            int partner = ends[theirs ^ 1];
            if (canLink(ends[mine], partner, rule)) {
                forget(ends[theirs], partner);
                forget(partner, ends[theirs]);
                link(ends[mine], partner);
                Draft.swap(ends, mine, theirs);
            }
        }
        return false;
    }

    private boolean canLink(int one, int other, Rule rule) {
        return one != other
                && rule.allows(one, other)
                && (degrees[one] < degrees[other] ? slotOf(one, other) : slotOf(other, one)) < 0;
    }

    private void link(int one, int other) {
        neighbours[starts[one] + degrees[one]++] = other;
        neighbours[starts[other] + degrees[other]++] = one;
    }

    private void forget(int node, int neighbour) {
        int slot = slotOf(node, neighbour);
        neighbours[slot] = neighbours[starts[node] + --degrees[node]];
    }

    private int slotOf(int node, int neighbour) {
        for (int slot = starts[node]; slot < starts[node] + degrees[node]; slot++) {
            if (neighbours[slot] == neighbour) {
                return slot;
            }
        }
        return -1;
    }
}
