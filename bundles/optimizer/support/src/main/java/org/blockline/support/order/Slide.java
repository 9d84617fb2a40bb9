package org.blockline.support.order;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.blockline.cluster.Shuffle;

/**
 * What slides of nodes and of runs share: the choice of a place. Adding Gumbel noise to each place's cost and taking the
 * least draws a place with its Boltzmann probability, without one call of {@code exp}.
 */
abstract class Slide {
    /** A place that costs this many temperatures more than staying is as good as never drawn. */
    private static final double HOPELESS = 5;

    /** A table of 16 kB stays in the fastest cache, and its tails reach beyond {@link #HOPELESS}. */
    private static final int NOISE_MASK = (1 << 11) - 1;

    private static final double[] NOISE = gumbelNoise();

    final Line line;
    final SplittableRandom random;

    /** The most positions that one slide passes. */
    final int reach;

    long work;
    double temperature;

    /** The rise in cost at which the slide gives up. */
    double barrier;

    int noiseShift;
    double bestScore;
    double bestChange;
    int bestPosition;

    Slide(Line line, int reach, SplittableRandom random) {
        this.line = line;
        this.reach = reach;
        this.random = random;
    }

    private static double[] gumbelNoise() {
        int[] ranks = Shuffle.of(NOISE_MASK + 1, new SplittableRandom(0));
        double[] noise = new double[ranks.length];
        Arrays.setAll(noise, i -> StrictMath.log(-StrictMath.log((ranks[i] + 0.5) / ranks.length)));
        return noise;
    }

    static double noise(int index) {
        return NOISE[index & NOISE_MASK];
    }

    /** Makes staying the best choice so far. The barrier has a heavy tail, so that a few slides cross any ridge. */
    final void begin(int position, double size, double newTemperature) {
        temperature = newTemperature;
        barrier = HOPELESS * temperature + size * line.meanStrength / (1 - random.nextDouble());
        noiseShift = random.nextInt();
        bestScore = temperature * noise(noiseShift + position);
        bestChange = 0;
        bestPosition = position;
    }
}
