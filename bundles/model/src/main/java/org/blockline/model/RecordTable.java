package org.blockline.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The link records of a {@link Network}. The arrays may be longer than {@code count}. */
final class RecordTable {
    final int count;
    final int[] sources;
    final int[] targets;
    final double @Nullable [] weights;
    final BitSet mutual;
    final Attributes attributes;

    RecordTable(
            int count,
            int[] sources,
            int[] targets,
            double @Nullable [] weights,
            BitSet mutual,
            Attributes attributes) {
        this.count = count;
        this.sources = sources;
        this.targets = targets;
        this.weights = weights;
        this.mutual = mutual;
        this.attributes = attributes;
    }

    RecordTable withWeights(double @Nullable [] newWeights) {
        return new RecordTable(count, sources, targets, newWeights, mutual, attributes);
    }

    /** The first record whose weight is negative, infinite or no number, or -1. */
    int firstFault() {
        for (int record = 0; weights != null && record < count; record++) {
            if (weights[record] < 0 || !Double.isFinite(weights[record])) {
                return record;
            }
        }
        return -1;
    }

    /** The message for the {@link #firstFault}, where its place in the file is not known. */
    Optional<String> weightFault(String network, IntFunction<String> ids) {
        int record = firstFault();
        if (weights == null || record < 0) {
            return Optional.empty();
        }
        boolean negative = weights[record] < 0 && Double.isFinite(weights[record]);
        return Optional.of(network + ": the link from " + ids.apply(sources[record]) + " to "
                + ids.apply(targets[record]) + " has the weight " + weights[record] + ". "
                + (negative
                        ? "Leave out the negative links with --negative drop, or count their size with --negative absolute."
                        : "Weights must be finite numbers: correct it, or ignore all weights with --unweighted."));
    }

    RecordTable select(int[] kept, int[] keptNodes) {
        int[] newNumber = new int[keptNodes.length == 0 ? 0 : keptNodes[keptNodes.length - 1] + 1];
        for (int i = 0; i < keptNodes.length; i++) {
            newNumber[keptNodes[i]] = i;
        }
        int[] keptSources = new int[kept.length];
        int[] keptTargets = new int[kept.length];
        BitSet keptMutual = new BitSet();
        for (int i = 0; i < kept.length; i++) {
            keptSources[i] = newNumber[sources[kept[i]]];
            keptTargets[i] = newNumber[targets[kept[i]]];
            keptMutual.set(i, mutual.get(kept[i]));
        }
        double[] all = weights;
        double[] keptWeights = all == null
                ? null
                : Arrays.stream(kept).mapToDouble(r -> all[r]).toArray();
        return new RecordTable(kept.length, keptSources, keptTargets, keptWeights, keptMutual, attributes.select(kept));
    }
}
