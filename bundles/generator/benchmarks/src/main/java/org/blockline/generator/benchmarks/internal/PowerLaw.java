package org.blockline.generator.benchmarks.internal;

import java.util.SplittableRandom;

/** The density that falls as {@code x} to the power of minus the exponent, from {@code min} to {@code max}. */
record PowerLaw(double exponent, double min, double max) {
    private static final int HALVINGS = 60;

    /** The law with this mean, found by moving its lower end between 1 and {@code max}. */
    static PowerLaw withMean(double exponent, double mean, double max) {
        double low = 1;
        double high = max;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (new PowerLaw(exponent, middle, max).mean() < mean) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new PowerLaw(exponent, high, max);
    }

    /** Rounds up or down by chance, so that the mean stays. */
    static int rounded(double value, SplittableRandom random) {
        return (int) (value + random.nextDouble());
    }

    double mean() {
        return min == max ? min : min * integral(2 - exponent) / integral(1 - exponent);
    }

    int draw(SplittableRandom random) {
        double power = 1 - exponent;
        double area = random.nextDouble() * integral(power);
        double value = min * StrictMath.exp(power == 0 ? area : StrictMath.log1p(area * power) / power);
        return (int) Math.min(max, rounded(value, random));
    }

    /** The integral of x to {@code power - 1}, from 1 to {@code max / min}. */
    private double integral(double power) {
        double log = StrictMath.log(max / min);
        return power == 0 ? log : StrictMath.expm1(power * log) / power;
    }
}
