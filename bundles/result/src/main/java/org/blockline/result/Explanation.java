package org.blockline.result;

import java.util.List;
import java.util.Map;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Ordering;

/**
 * What the stages saw on the way to the answer. Positions here are those of the optimizer's own ordering, in which
 * the nodes without links come last and lie outside the model.
 *
 * @param model the matrix in which the blocks were found: the strong block model if filters ran
 * @param airtightness the figures of each block
 * @param trials the choices that {@code auto} tried, by rising number of communities
 */
public record Explanation(
        Ordering ordering, BlockModel model, Blocks blocks, List<BlockAirtightness> airtightness, List<Trial> trials) {
    /**
     * The paper's definitions 4 and 5.
     *
     * @param strong the block is d-strong for every d below this, its least airtightness
     * @param weak the block is d-weak for every d below this, the sum of its airtightness
     */
    public record BlockAirtightness(double strong, double weak) {}

    /**
     * One try.
     *
     * @param settings the values tried, by {@code ID.NAME}
     * @param descriptionLength as in {@link Quality}
     */
    public record Trial(Map<String, Object> settings, int count, double descriptionLength) {}
}
