package org.blockline.cluster.score;

/** Logarithms of factorials, of real numbers too. StrictMath gives the same bits on every machine. */
public final class LogFactorial {
    private static final int STIRLING_FROM = 12;
    private static final double HALF_LOG_TWO_PI = 0.9189385332046728;

    private LogFactorial() {}

    /** ln x! for x above -1, by Stirling's series. */
    public static double of(double x) {
        double shifted = x;
        double product = 1;
        while (shifted < STIRLING_FROM) {
            shifted++;
            product *= shifted;
        }
        double square = 1 / (shifted * shifted);
        double series = (1.0 / 12 - square * (1.0 / 360 - square * (1.0 / 1260 - square / 1680))) / shifted;
        double result = (shifted + 0.5) * StrictMath.log(shifted) - shifted + HALF_LOG_TWO_PI + series;
        return product == 1 ? result : result - StrictMath.log(product);
    }

    /** ln C(n, k). */
    public static double choose(double n, double k) {
        return of(n) - of(k) - of(n - k);
    }
}
