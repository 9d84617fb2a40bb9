package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;

/**
 * Which nodes of an LFR network are in which groups. The first nodes overlap, and share their links evenly among
 * several memberships. Each membership takes a seat in a group that is large enough for its links.
 */
final class Memberships {
    private static final int TRIES = 10_000;

    private final Draft draft;
    private final int overlapping;
    private final int each;
    private final int[] links;
    private final int[] groupOf;
    private final int[] seated;
    private int[] firstSeats = {0};

    /** Takes the number of each node's links that stay inside its groups. */
    Memberships(Draft draft, int overlapping, int each, int[] inside) {
        this.draft = draft;
        this.overlapping = overlapping;
        this.each = each;
        long count = draft.nodes() + overlapping * (each - 1L);
        draft.require(count <= Network.MAX_RECORDS, "%d memberships are too many. Lower lfr.overlap.", count);
        this.links = new int[(int) count];
        this.groupOf = new int[links.length];
        this.seated = new int[links.length];
        for (int node = 0; node < draft.nodes(); node++) {
            int shares = first(node + 1) - first(node);
            for (int share = 0; share < shares; share++) {
                links[first(node) + share] = (inside[node] + share) / shares;
            }
        }
    }

    int groups() {
        return firstSeats.length - 1;
    }

    /** Draws the groups and fills them. Those with most links choose first, at random among the seats that suit. */
    void seat(PowerLaw sizeLaw) {
        int[] sizes = GroupSizes.draw(draft, sizeLaw, links.length);
        firstSeats = new int[sizes.length + 1];
        int[] groupAt = new int[links.length];
        for (int group = 0; group < sizes.length; group++) {
            firstSeats[group + 1] = firstSeats[group] + sizes[group];
            Arrays.fill(groupAt, firstSeats[group], firstSeats[group + 1], group);
        }
        int[] byLinks = mostLinksFirst();
        int open = 0;
        for (int taken = 0; taken < byLinks.length; taken++) {
            draft.checkCancelled(taken);
            while (open < sizes.length && (sizes[open] > links[byLinks[taken]] || firstSeats[open] == taken)) {
                open++;
            }
            Draft.swap(groupAt, taken, draft.random().nextInt(taken, firstSeats[open]));
            groupOf[byLinks[taken]] = groupAt[taken];
        }
        for (int membership = 0; membership < first(overlapping); membership++) {
            draft.checkCancelled(membership);
            leaveIfSeatedTwice(membership);
        }
        int[] next = firstSeats.clone();
        for (int membership = 0; membership < links.length; membership++) {
            seated[next[groupOf[membership]]++] = membership;
        }
    }

    /** Each member, once for each link that it is to have in the group. */
    int[] endsInside(int group) {
        int first = firstSeats[group];
        int size = firstSeats[group + 1] - first;
        return Wiring.ends(size, i -> nodeOf(seated[first + i]), i -> Math.min(size - 1, links[seated[first + i]]));
    }

    boolean together(int node, int other) {
        for (int membership = first(node); membership < first(node + 1); membership++) {
            if (seatsIn(other, groupOf[membership]) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Writes the groups into the draft. */
    void record() {
        draft.groups(NetworkGenerator.GROUP, node -> groupOf[first(node)]);
        for (int node = 0; node < overlapping; node++) {
            draft.checkCancelled(node);
            draft.also(node, Arrays.stream(groupOf, first(node) + 1, first(node + 1)));
        }
    }

    private int[] mostLinksFirst() {
        int[] shuffled = IntStream.range(0, links.length).toArray();
        draft.shuffle(shuffled);
        int[] next = new int[Arrays.stream(links).max().orElse(0) + 2];
        for (int count : links) {
            next[count]++;
        }
        for (int count = next.length - 2; count >= 0; count--) {
            next[count] += next[count + 1];
        }
        int[] sorted = new int[links.length];
        for (int membership : shuffled) {
            sorted[next[links[membership] + 1]++] = membership;
        }
        return sorted;
    }

    private void leaveIfSeatedTwice(int membership) {
        int node = nodeOf(membership);
        for (int tries = 0; seatsIn(node, groupOf[membership]) > 1; tries++) {
            draft.require(
                    tries < TRIES,
                    "The %d groups are too few for nodes to be in %d each. Lower lfr.max-size or lfr.memberships.",
                    groups(),
                    each);
            int other = draft.random().nextInt(links.length);
            int group = groupOf[membership];
            boolean fits = tries > TRIES / 2 || links[other] < firstSeats[group + 1] - firstSeats[group];
            if (fits && seatsIn(node, groupOf[other]) == 0 && seatsIn(nodeOf(other), group) == 0) {
                Draft.swap(groupOf, membership, other);
            }
        }
    }

    private int seatsIn(int node, int group) {
        int seats = 0;
        for (int membership = first(node); membership < first(node + 1); membership++) {
            seats += groupOf[membership] == group ? 1 : 0;
        }
        return seats;
    }

    private int first(int node) {
        return node + Math.min(node, overlapping) * (each - 1);
    }

    private int nodeOf(int membership) {
        return membership < overlapping * each ? membership / each : membership - overlapping * (each - 1);
    }
}
