package org.blockline.filter.airtightness.internal;

import java.util.List;
import org.blockline.filter.BlockFilter;
import org.blockline.model.BlockModel;
import org.blockline.model.Graph;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's AO: where a cell's airtightness is above the threshold, the cell and its neighbours become 1. A link
 * that weighs more than the mean keeps its weight. Time and memory are linear in the cells that are set.
 */
@Component
public final class AddingOnes implements BlockFilter {
    /** Beyond this size {@code auto} does not let each single link fill 25 cells. */
    private static final int MOST_LINKS_TO_SPREAD = 500_000;

    static final Setting<Double> THRESHOLD = Setting.number(
                    "threshold", 0.5, 0, 1, "Fill in around each cell whose airtightness is above this")
            .auto(AddingOnes::candidates);

    private static List<Double> candidates(Graph graph) {
        List<Double> all = List.of(0.7, 0.5, 0.3, 0.2, 0.1);
        return graph.linkCount() <= MOST_LINKS_TO_SPREAD ? all : all.subList(0, 3);
    }

    @Override
    public String id() {
        return "ao";
    }

    @Override
    public String description() {
        return "Adding Ones: fills the holes in dense parts of the matrix";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(THRESHOLD);
    }

    @Override
    public BlockModel apply(BlockModel model, Context context) {
        double threshold = context.get(THRESHOLD);
        BlockModel tight = Neighbourhoods.where(model, airtightness -> airtightness > threshold, context);
        BlockModel filled = Neighbourhoods.where(tight, shareOfTight -> shareOfTight > 0, context);
        Cells union = new Cells(model);
        for (int row = 0; row < model.size(); row++) {
            context.checkCancelled();
            int cell = model.start(row);
            for (int one = filled.start(row); one < filled.end(row); one++) {
                int column = filled.column(one);
                for (; cell < model.end(row) && model.column(cell) < column; cell++) {
                    union.add(model.column(cell), model.value(cell));
                }
                boolean wasSet = cell < model.end(row) && model.column(cell) == column;
                union.add(column, wasSet ? Math.max(1, model.value(cell++)) : 1);
            }
            for (; cell < model.end(row); cell++) {
                union.add(model.column(cell), model.value(cell));
            }
            union.endRow(row);
        }
        return union.toModel();
    }
}
