package org.blockline.cluster.score;

/**
 * The planted partition that fits some groups: how many times denser than chance links are inside and between them.
 * Its likelihood is modularity at {@link #resolution} times {@link #sharpness} (Newman, Phys. Rev. E 94, 052315).
 */
public record PlantedModel(double within, double between) {
    public static PlantedModel fittedTo(GroupTotals totals) {
        // One more link on either side keeps both rates above 0.
        double spare = 1 / (totals.total() + 2);
        double inside = totals.insideShare() * (1 - 2 * spare) + spare;
        double expected = totals.expectedShare() * (1 - 2 * spare) + spare;
        return new PlantedModel(inside / expected, (1 - inside) / (1 - expected));
    }

    /** The nats that one more link to a group adds to the odds of belonging to it. */
    public double sharpness() {
        return Math.max(0, StrictMath.log(within / between));
    }

    public double resolution() {
        return sharpness() > 1e-9 ? (within - between) / sharpness() : 1;
    }
}
