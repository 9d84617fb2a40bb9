package org.blockline.filter.airtightness.internal;

import java.util.List;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's RO: where a cell's airtightness is below the threshold, the cell and its neighbours become 0. So a cell
 * stays only if all cells around it are tight, and the empty parts of the matrix need no visit. Time and memory are
 * linear in the cells that are set.
 */
@Component
public final class RemovingOnes implements BlockFilter {
    static final Setting<Double> THRESHOLD = Setting.number(
                    "threshold", 0.5, 0, 1, "Clear around each cell whose airtightness is below this")
            .auto(graph -> List.of(0.9, 0.6, 0.4, 0.2, 0.0));

    @Override
    public String id() {
        return "ro";
    }

    @Override
    public String description() {
        return "Removing Ones: clears the sparse parts of the matrix";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(THRESHOLD);
    }

    @Override
    public BlockModel apply(BlockModel model, Context context) {
        double threshold = context.get(THRESHOLD);
        if (threshold == 0) {
            return model;
        }
        BlockModel tight = Neighbourhoods.where(model, airtightness -> airtightness >= threshold, context);
        BlockModel spared = Neighbourhoods.where(tight, shareOfTight -> shareOfTight == 1, context);
        Cells kept = new Cells(model);
        for (int row = 0; row < model.size(); row++) {
            context.checkCancelled();
            int one = spared.start(row);
            for (int cell = model.start(row); cell < model.end(row); cell++) {
                while (one < spared.end(row) && spared.column(one) < model.column(cell)) {
                    one++;
                }
                if (one < spared.end(row) && spared.column(one) == model.column(cell)) {
                    kept.add(model.column(cell), model.value(cell));
                }
            }
            kept.endRow(row);
        }
        return kept.toModel();
    }
}
