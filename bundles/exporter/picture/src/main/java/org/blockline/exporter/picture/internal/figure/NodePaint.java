package org.blockline.exporter.picture.internal.figure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;

/** How the nodes of a detection are drawn: in which colours, and with the numbers of which levels' communities. */
public final class NodePaint {
    private final Detection detection;
    private final Palette palette;
    private final Optional<Colouring> colouring;
    private final List<Partition> numbered;
    private final IntUnaryOperator colours;

    private NodePaint(Detection detection, Palette palette, Optional<Colouring> colouring, List<Partition> numbered) {
        this.detection = detection;
        this.palette = palette;
        this.colouring = colouring;
        this.numbered = numbered;
        this.colours = colouring
                .map(chosen -> chosen.classes(detection.network()).andThen(chosen::rgb))
                .orElse(node -> palette.rgb(detection.communities().partition().of(node)));
    }

    static NodePaint forFigure(Detection detection, Palette palette, Optional<Colouring> colouring) {
        return new NodePaint(
                detection, palette, colouring, List.of(detection.communities().partition()));
    }

    /** The report's script changes the colours, and shows the numbers of one level at a time. */
    public static NodePaint forReport(Detection detection, Palette palette) {
        return new NodePaint(detection, palette, Optional.empty(), detection.levels());
    }

    Detection detection() {
        return detection;
    }

    /** The colours of the answer's communities. */
    Palette palette() {
        return palette;
    }

    List<Partition> numbered() {
        return numbered;
    }

    boolean byCommunity() {
        return colouring.isEmpty();
    }

    Colour of(int node) {
        return Colour.of(colours.applyAsInt(node));
    }

    List<Legend.Entry> legend() {
        return colouring.map(Legend.Entry::classes).orElse(List.of(Legend.Entry.communities(detection, palette)));
    }

    /** The report's script expects a node to be a rim, its colour, and perhaps the dot of a second community. */
    void draw(Canvas canvas, NodeLabels.Dot dot, Colour rim) {
        int node = dot.node();
        double x = dot.x();
        double y = dot.y();
        double radius = dot.radius();
        Map<String, Integer> data =
                Map.of("position", detection.arrangement().ordering().positionOf(node));
        canvas.named(detection.network().label(node), data, () -> {
            if (detection.graph().secondMode(node)) {
                Box square = new Box(x - radius, y - radius, 2 * radius, 2 * radius);
                canvas.fill(square, rim);
                canvas.fill(square.inset(radius / 8, radius / 8, radius / 8, radius / 8), of(node));
            } else {
                canvas.disc(x, y, 1.16 * radius, rim);
                canvas.disc(x, y, radius, of(node));
            }
            detection.communities().also(node).stream()
                    .limit(byCommunity() ? 1 : 0)
                    .forEach(other -> canvas.disc(x, y, radius / 2, Colour.of(palette.rgb(other))));
        });
    }
}
