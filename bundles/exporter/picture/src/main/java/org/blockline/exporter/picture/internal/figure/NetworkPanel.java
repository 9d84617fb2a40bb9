package org.blockline.exporter.picture.internal.figure;

import java.util.Optional;
import java.util.function.Supplier;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.blockline.result.Detection;

/** Chooses between the drawing of the points, that of all nodes and that of the communities. */
public final class NetworkPanel {
    private static final int MOST_NODES = 1500;

    private NetworkPanel() {}

    /**
     * The panel that suits the network's size.
     *
     * @param answer the links between the communities, asked for only if they are drawn
     */
    public static Panel of(NodePaint paint, Supplier<Level> answer, Workers workers) {
        Detection detection = paint.detection();
        Optional<Points> points = detection.network().points().filter(some -> some.count() > 0);
        if (points.isPresent()) {
            return PointsPanel.of(paint, points.get(), workers);
        }
        int linked =
                detection.graph().nodeCount() - detection.arrangement().input().isolated();
        return linked <= MOST_NODES
                ? new NodeLinkPanel(paint, workers)
                : new CommunityLinkPanel(answer.get(), detection, paint.palette(), workers);
    }
}
