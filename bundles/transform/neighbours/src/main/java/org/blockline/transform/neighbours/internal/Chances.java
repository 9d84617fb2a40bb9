package org.blockline.transform.neighbours.internal;

import java.util.stream.IntStream;
import org.blockline.model.Network;

/** The E-values and p-values of tests as weights. The smallest is the strongest, and they span many powers of ten. */
final class Chances {
    /** BLAST reports no larger E-value unless it is asked to. */
    private static final double LARGEST = 10;

    /** No measured distances differ by this factor between the lowest tenth and the highest. */
    private static final double TELLING_RATIO = 1e6;

    /** BLAST writes 0 for anything below about 1e-180, so the strengths end a little above that. */
    private static final double STRONGEST = 200;

    private static final int SAMPLE = 1000;

    private Chances() {}

    /** Whether the weights are spread as such values are. */
    static boolean fit(Network network) {
        int step = Math.max(1, network.recordCount() / SAMPLE);
        double[] sample = IntStream.range(0, network.recordCount() / step)
                .mapToDouble(record -> network.weight(record * step))
                .filter(weight -> weight != 0)
                .sorted()
                .toArray();
        int tenth = sample.length / 10;
        return sample.length > 2
                && sample[0] > 0
                && sample[sample.length - 1] <= LARGEST
                && sample[sample.length - 1 - tenth] > TELLING_RATIO * sample[tenth];
    }

    /** The network with the negative logarithm of each value, as MCL's protocol for BLAST has it. */
    static Network weigh(Network chances) {
        return chances.withWeights(IntStream.range(0, chances.recordCount())
                .mapToDouble(record -> Math.max(0, Math.min(STRONGEST, -StrictMath.log10(chances.weight(record)))))
                .toArray());
    }
}
