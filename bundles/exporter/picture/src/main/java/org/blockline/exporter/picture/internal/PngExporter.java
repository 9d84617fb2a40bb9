package org.blockline.exporter.picture.internal;

import org.blockline.exporter.Exporter;
import org.blockline.exporter.picture.internal.canvas.PixelCanvas;
import org.blockline.exporter.picture.internal.figure.Drawing;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The figure as pixels. */
@Component(service = Exporter.class)
public final class PngExporter extends FigureExporter {
    @Override
    public String id() {
        return "png";
    }

    @Override
    public String description() {
        return "A figure of the block model or of a comparison, as pixels";
    }

    @Override
    byte[] render(Drawing figure, int pixelsWide, Context context) {
        PixelCanvas canvas = new PixelCanvas(figure.width(), figure.height(), pixelsWide, context.workers());
        figure.draw(canvas);
        if (canvas.lackedGlyphs()) {
            context.warn(
                    "The PNG shows boxes for letters that its typeface lacks. An SVG uses the fonts of its reader.");
        }
        return canvas.toPng();
    }
}
