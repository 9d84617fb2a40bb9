package org.blockline.exporter.picture.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.blockline.exporter.picture.internal.figure.ComparisonFigure;
import org.blockline.exporter.picture.internal.figure.Drawing;
import org.blockline.exporter.picture.internal.figure.Figure;
import org.blockline.exporter.picture.internal.figure.Panels;
import org.blockline.result.Comparison;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** The settings of a figure, which are the same in both formats. */
abstract class FigureExporter extends PictureExporter {
    static final Setting<String> PANELS = Setting.choices("panels", Panels.ALL, Panels.NAMES, "The panels to draw");
    static final Setting<String> COLOUR = Setting.text(
            "colour", "", "The attribute or coordinate by which the nodes are coloured, in place of their communities");
    static final Setting<Integer> WIDTH =
            Setting.integer("width", 2000, 300, 8000, "The width in pixels; the height follows from the panels");

    @Override
    public List<Setting<?>> settings() {
        return List.of(PANELS, COLOUR, WIDTH);
    }

    @Override
    public boolean accepts(Class<? extends Result> type) {
        return super.accepts(type) || type == Comparison.class;
    }

    @Override
    public void write(Result result, OutputStream out, Context context) throws IOException {
        int width = context.get(WIDTH);
        Drawing figure = result instanceof Comparison comparison
                ? new ComparisonFigure(comparison)
                : new Figure(result, List.of(context.get(PANELS).split(",", -1)), context.get(COLOUR), width, context);
        out.write(render(figure, width, context));
    }

    abstract byte[] render(Drawing figure, int pixelsWide, Context context);
}
