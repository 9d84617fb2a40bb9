package org.blockline.loader.support.listing;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.jspecify.annotations.Nullable;

/** Link records in arrays that grow as seldom, and as little beyond the need, as they can. */
public final class LinkArrays {
    /** A forecast from a small part of a file is rough, so no step goes further than this. */
    private static final int MOST_GROWTH = 16;

    private final String file;
    private int[] sources = new int[0];
    private int[] targets = new int[0];
    private double @Nullable [] weights;
    private int count;
    private long expected;

    public LinkArrays(String file) {
        this.file = file;
    }

    public int count() {
        return count;
    }

    int source(int record) {
        return sources[record];
    }

    public int target(int record) {
        return targets[record];
    }

    public double weight(int record) {
        return weights == null ? 1 : weights[record];
    }

    /** Says how many records there will probably be in all. */
    public void expect(long records) {
        expected = records;
    }

    public void add(int source, int target) {
        makeRoom(1);
        sources[count] = source;
        targets[count] = target;
        if (weights != null) {
            weights[count] = 1;
        }
        count++;
    }

    public void add(int source, int target, double weight) {
        add(source, target);
        weights()[count - 1] = weight;
    }

    /** Adds the first {@code more} records of the arrays. */
    public void addAll(int[] moreSources, int[] moreTargets, double @Nullable [] moreWeights, int more) {
        makeRoom(more);
        System.arraycopy(moreSources, 0, sources, count, more);
        System.arraycopy(moreTargets, 0, targets, count, more);
        if (moreWeights != null) {
            System.arraycopy(moreWeights, 0, weights(), count, more);
        }
        count += more;
    }

    /** The weights, with room to spare. Asking for them makes the records weighted. */
    public double[] weights() {
        if (weights == null) {
            weights = new double[sources.length];
            Arrays.fill(weights, 0, count, 1);
        }
        return weights;
    }

    /** Sets the weights, or takes them away. */
    void weigh(double @Nullable [] all) {
        weights = all;
    }

    void renumber(IntUnaryOperator ofSource, IntUnaryOperator ofTarget) {
        for (int record = 0; record < count; record++) {
            sources[record] = ofSource.applyAsInt(sources[record]);
            targets[record] = ofTarget.applyAsInt(targets[record]);
        }
    }

    /** Closes up the records that pass. A dense matrix leaves no room for a copy. */
    void retain(IntPredicate passes) {
        int kept = 0;
        for (int record = 0; record < count; record++) {
            if (passes.test(record)) {
                if (weights != null) {
                    weights[kept] = weights[record];
                }
                sources[kept] = sources[record];
                targets[kept++] = targets[record];
            }
        }
        count = kept;
    }

    private void makeRoom(int more) {
        long needed = (long) count + more;
        if (needed <= sources.length) {
            return;
        } else if (needed > Network.MAX_RECORDS) {
            throw new InputException(
                    file + " has more than " + Network.MAX_RECORDS + " links, which is the limit. Use a part of it.");
        }
        long wanted = expected >= needed ? expected + expected / 50 : needed + needed / 2 + 64;
        while (wanted > needed * MOST_GROWTH + 64) {
            wanted /= MOST_GROWTH;
        }
        int size = (int) Math.min(Network.MAX_RECORDS, wanted);
        sources = Arrays.copyOf(sources, size);
        targets = Arrays.copyOf(targets, size);
        weights = weights == null ? null : Arrays.copyOf(weights, size);
    }

    /** Hands the arrays over. */
    public void giveTo(NetworkBuilder network) {
        network.links(sources, targets, weights, count);
    }
}
