package org.blockline.exporter.picture.internal.figure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.view.ForceLayout;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.Web;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** Every node that has a link. */
final class NodeLinkPanel implements Panel {
    private static final int MOST_LINKS = 20_000;
    private static final int MOST_ARROWS = 400;

    /** Links between communities pull less, so that the colours do not lie on top of each other. */
    private static final double PULL_BETWEEN = 0.3;

    private final Detection detection;
    private final Partition partition;
    private final NodePaint paint;
    private final Workers workers;
    private final Web web;

    NodeLinkPanel(NodePaint paint, Workers workers) {
        this.detection = paint.detection();
        this.partition = detection.communities().partition();
        this.paint = paint;
        this.workers = workers;
        Graph graph = detection.graph();
        int[] linked = Arrays.stream(detection.arrangement().ordering().toArray())
                .filter(node -> graph.degree(node) > 0)
                .toArray();
        this.web = new Web(graph, linked, MOST_LINKS);
    }

    @Override
    public String title() {
        return "Network";
    }

    @Override
    public String note() {
        int isolated = detection.graph().nodeCount() - web.size();
        if (web.thinned()) {
            return Numbers.whole(web.links().size()) + " of the links, "
                    + (detection.graph().weighted() ? "each node’s strongest" : "picked by chance");
        }
        if (isolated > 0) {
            return "without the " + Wording.count(isolated, "node that has", "nodes that have") + " no link";
        }
        return detection.graph().twoMode()
                ? "squares are " + Modes.of(detection.network()).plural(1)
                : "larger nodes have more links";
    }

    @Override
    public List<Legend.Entry> legend() {
        return paint.legend();
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        Box room = box.inset(14, 12, 14, 12);
        double side = Math.min(room.width(), room.height());
        double typical = Math.min(5.5, 0.155 * side / Math.sqrt(web.size()));
        double meanDegree = (double) detection.graph().slotCount() / web.size();
        double[] radii = new double[web.size()];
        Arrays.setAll(
                radii,
                i -> typical
                        * Math.min(2.4, 0.6 + 0.45 * Math.sqrt(detection.graph().degree(web.node(i)) / meanDegree)));
        ForceLayout layout =
                new ForceLayout(web, link -> Math.min(4, link.weight()) * (inside(link) ? 1 : PULL_BETWEEN), workers);
        double width = Math.min(room.width(), 1.3 * side);
        layout.fit(new Box(room.centreX() - width / 2, room.y(), width, room.height()), radii);
        canvas.named(
                "Links",
                Map.of("links", web.links().size()),
                () -> web.links().stream()
                        .sorted(Comparator.comparing(this::inside))
                        .forEach(link -> drawLink(canvas, layout, link, radii)));
        List<NodeLabels.Dot> dots = IntStream.range(0, web.size())
                .mapToObj(i -> new NodeLabels.Dot(web.node(i), layout.x(i), layout.y(i), radii[i]))
                .toList();
        dots.forEach(dot -> paint.draw(canvas, dot, Colour.PAPER));
        new NodeLabels(canvas, box, dots).draw(paint);
    }

    private boolean inside(Web.Link link) {
        return partition.of(web.node(link.from())) == partition.of(web.node(link.to()));
    }

    private void drawLink(Canvas canvas, ForceLayout layout, Web.Link link, double[] radii) {
        double crowding = Math.min(1, Math.sqrt(700.0 / web.links().size()));
        Colour colour = inside(link) && paint.byCommunity()
                ? paint.of(web.node(link.from())).at(0.55 * crowding)
                : Colour.MUTED.at(0.3 * crowding);
        double width = Math.min(3, (0.3 + 0.35 * crowding) * Math.sqrt(link.weight()));
        canvas.line(
                colour, width, layout.x(link.from()), layout.y(link.from()), layout.x(link.to()), layout.y(link.to()));
        Graph graph = detection.graph();
        if (graph.directed() && web.links().size() <= MOST_ARROWS) {
            if (graph.outWeight(link.slot()) > 0) {
                drawArrow(canvas, layout, link.from(), link.to(), radii[link.to()], colour);
            }
            if (graph.outWeight(link.slot()) < graph.weight(link.slot())) {
                drawArrow(canvas, layout, link.to(), link.from(), radii[link.from()], colour);
            }
        }
    }

    private static void drawArrow(Canvas canvas, ForceLayout layout, int from, int to, double radius, Colour colour) {
        double dx = layout.x(from) - layout.x(to);
        double dy = layout.y(from) - layout.y(to);
        double length = Math.sqrt(dx * dx + dy * dy) + 1e-9;
        double u = dx / length;
        double v = dy / length;
        double x = layout.x(to) + u * radius;
        double y = layout.y(to) + v * radius;
        canvas.polygon(
                colour.at(0.7), x, y, x + 5 * u - 2 * v, y + 5 * v + 2 * u, x + 5 * u + 2 * v, y + 5 * v - 2 * u);
    }
}
