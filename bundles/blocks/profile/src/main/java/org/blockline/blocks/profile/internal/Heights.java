package org.blockline.blocks.profile.internal;

/** The profile as one height for each node. */
final class Heights {
    private Heights() {}

    /**
     * Averages the lines around each node's own, with weights that fall to 0 at {@code smoothing} nodes from it. Odd
     * and even lines get equal weight, as the empty diagonal makes every other line lower.
     */
    static double[] of(double[] lines, int smoothing) {
        int nodes = (lines.length + 1) / 2;
        int width = 2 * Math.min(smoothing, nodes);
        double[] once = new double[lines.length + width];
        double sum = 0;
        for (int i = 0; i < once.length; i++) {
            sum += (i < lines.length ? lines[i] : 0) - (i >= width ? lines[i - width] : 0);
            once[i] = sum;
        }
        double[] heights = new double[nodes];
        sum = 0;
        for (int i = 0; i < once.length - 1; i++) {
            sum += once[i] - (i >= width ? once[i - width] : 0);
            int line = i - (width - 1);
            if (line >= 0 && line % 2 == 0) {
                heights[line / 2] = Math.max(0, sum) / width / width;
            }
        }
        return heights;
    }
}
