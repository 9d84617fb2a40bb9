package org.blockline.model;

import java.util.Arrays;
import java.util.BitSet;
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

    RecordTable withoutWeights() {
        return new RecordTable(count, sources, targets, null, mutual, attributes);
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
