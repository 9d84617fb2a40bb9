package org.blockline.support.airtight;

import org.blockline.model.BlockModel;

/** The paper's count of 1-elements along each line parallel to the minor diagonal. Its peaks are blocks. */
public final class Profile {
    private Profile() {}

    /** The sums of the 2n - 1 lines, from the top left. Counting from 0, line {@code 2k} passes through position k. */
    public static double[] of(BlockModel model) {
        double[] lines = new double[Math.max(0, 2 * model.size() - 1)];
        for (int row = 0; row < model.size(); row++) {
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                lines[row + model.column(cell)] += model.value(cell);
            }
        }
        return lines;
    }
}
