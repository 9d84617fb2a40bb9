package org.blockline.pipeline.engine.internal.guard;

import java.util.Arrays;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.stage.Context;

final class FilterGuard extends Guard<BlockFilter> implements BlockFilter {
    /** Sums taken in another order may differ by this share. */
    private static final float ROUNDING = 1e-4f;

    FilterGuard(Provider<BlockFilter> provider) {
        super(provider);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the very same graph is what is asked for
    public BlockModel apply(BlockModel model, Context context) {
        try {
            BlockModel filtered = present(stage.apply(model, context));
            if (filtered.graph() != model.graph()) {
                throw provider.invalid("a model of another graph; make it with BlockModel.withCells");
            }
            if (filtered != model) {
                checkCells(filtered);
            }
            return filtered;
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    /** Columns ascend in each row, so a walk row by row meets the mirror images of a row's cells in their order. */
    private void checkCells(BlockModel model) {
        int[] mirrors = new int[model.size()];
        Arrays.setAll(mirrors, model::start);
        for (int row = 0; row < model.size(); row++) {
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                float value = model.value(cell);
                if (!(value > 0) || Float.isInfinite(value)) {
                    throw provider.invalid("a model with " + value + " in a cell; cells are positive and finite");
                }
                int column = model.column(cell);
                int mirror = mirrors[column]++;
                if (mirror >= model.end(column)
                        || model.column(mirror) != row
                        || Math.abs(model.value(mirror) - value) > ROUNDING * value) {
                    throw provider.invalid("a model that is not symmetric in row " + column);
                }
            }
        }
    }
}
