package org.blockline.method;

import org.blockline.model.Blocks;
import org.blockline.model.Partition;
import org.blockline.stage.Context;

/**
 * The answer of the stages for one choice of the open settings.
 *
 * @param index the choice's place in the {@link Grid}
 * @param chosen holds the values of the choice
 * @param draft connected communities if extracted; otherwise just the blocks, widened over the boundary
 * @param value the criterion's
 */
record Trial(int index, Context chosen, Draft draft, boolean extracted, double value) implements Comparable<Trial> {
    Partition partition() {
        return draft.answer().partition();
    }

    Blocks blocks() {
        return draft.answer().blocks();
    }

    /** The best first. Of equals, that whose blocks are most like its communities explains them best. */
    @Override
    public int compareTo(Trial other) {
        int byValue = Double.compare(value, other.value);
        int byBlocks = Integer.compare(surplusBlocks(), other.surplusBlocks());
        return byValue != 0 ? byValue : byBlocks != 0 ? byBlocks : Integer.compare(index, other.index);
    }

    private int surplusBlocks() {
        return Math.abs(blocks().count() - partition().count());
    }
}
