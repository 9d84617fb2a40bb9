package org.blockline.exporter.picture.internal;

import java.nio.charset.StandardCharsets;
import org.blockline.exporter.Exporter;
import org.blockline.exporter.picture.internal.canvas.SvgCanvas;
import org.blockline.exporter.picture.internal.figure.Drawing;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** The figure as vectors and text, for print and for editing. */
@Component(service = Exporter.class)
public final class SvgExporter extends FigureExporter {
    @Override
    public String id() {
        return "svg";
    }

    @Override
    public String description() {
        return "A figure of the block model or of a comparison, as vectors";
    }

    @Override
    byte[] render(Drawing figure, int pixelsWide, Context context) {
        SvgCanvas canvas = new SvgCanvas(figure.width(), figure.height());
        figure.draw(canvas);
        return canvas.toSvg(figure.title(), pixelsWide).getBytes(StandardCharsets.UTF_8);
    }
}
