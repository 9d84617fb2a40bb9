package org.blockline.exporter.picture.internal.view;

import java.util.List;

/**
 * How dark a density is drawn. The scale is logarithmic and never reaches white, so a sparse block stays visible beside
 * a dense one.
 *
 * @param faintest the darkness of the lowest density
 */
public record Shading(double low, double high, double faintest) {
    /** A wash over the whole matrix may be pale, but a lone dot must be darker to be seen. */
    private static final double FAINTEST_WASH = 0.1;

    private static final double FAINTEST_DOT = 0.36;

    /** Without this, a few links of almost no weight would take up most of the scale. */
    private static final double IGNORED_SHARE = 0.02;

    /** Bins of a featureless matrix differ by chance, which a narrower scale would show as structure. */
    private static final double LEAST_BINNED_RANGE = 10;

    /** One scale for all the matrices of a figure. */
    public static Shading of(List<Density> densities) {
        double[] values =
                densities.stream().flatMapToDouble(Density::filled).sorted().toArray();
        if (values.length == 0) {
            return new Shading(1, 1, 1);
        }
        double high = values[values.length - 1];
        double low = values[(int) (values.length * IGNORED_SHARE)];
        boolean binned = densities.stream().anyMatch(Density::binned);
        double filled =
                densities.stream().mapToDouble(Density::filledShare).max().orElse(0);
        double faintest = FAINTEST_DOT + (FAINTEST_WASH - FAINTEST_DOT) * filled;
        return new Shading(binned ? Math.min(low, high / LEAST_BINNED_RANGE) : low, high, faintest);
    }

    /** Whether every filled cell looks the same. */
    public boolean flat() {
        return high <= low * (1 + 1e-6);
    }

    /** From 0 for an empty bin to 1 for the densest. */
    public double darkness(double density) {
        if (density <= 0) {
            return 0;
        }
        return flat() ? 1 : darknessAt(StrictMath.log(density / low) / StrictMath.log(high / low));
    }

    /** The darkness at a share of the way along the scale. */
    public double darknessAt(double share) {
        return faintest + (1 - faintest) * Math.max(0, Math.min(1, share));
    }
}
