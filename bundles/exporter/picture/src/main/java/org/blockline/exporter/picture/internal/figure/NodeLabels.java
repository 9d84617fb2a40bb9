package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.ForceLayout;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.Web;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;

/** Writes on a drawn network, where there is room: the communities' numbers, and in a small one the nodes' names. */
final class NodeLabels {
    private static final int MOST_NUMBERED = 30;
    private static final int MOST_NAMED = 40;
    private static final int DIRECTIONS = 12;
    private static final int RINGS = 30;
    private static final double BADGE = 7;

    /** A community with more nodes can spare a few under its badge. */
    private static final int CROWDED = 150;

    private static final Type NAME = Type.of(7.5).centred();

    private final Canvas canvas;
    private final Box box;
    private final Web web;
    private final ForceLayout layout;
    private final List<Box> taken = new ArrayList<>();

    NodeLabels(Canvas canvas, Box box, Web web, ForceLayout layout, double[] radii) {
        this.canvas = canvas;
        this.box = box;
        this.web = web;
        this.layout = layout;
        for (int i = 0; i < web.size(); i++) {
            taken.add(around(layout.x(i), layout.y(i), radii[i], radii[i]));
        }
    }

    private static Box around(double x, double y, double halfWidth, double halfHeight) {
        return new Box(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight);
    }

    void draw(Detection detection, Palette palette) {
        for (int i = 0; i < web.size() && web.size() <= MOST_NAMED; i++) {
            drawName(NAME.fit(detection.network().label(web.node(i)), 70), taken.get(i));
        }
        Partition partition = detection.communities().partition();
        for (int community = 0; community < partition.count(); community++) {
            if (partition.count() > 1 && partition.count() <= MOST_NUMBERED) {
                drawNumber(partition, community, detection.number(community), Colour.of(palette.rgb(community)));
            }
        }
    }

    private void drawName(String name, Box node) {
        double half = NAME.width(name) / 2;
        Stream.of(
                        around(node.centreX(), node.y() - 5, half, 4),
                        around(node.centreX(), node.bottom() + 5, half, 4),
                        around(node.right() + half + 2, node.centreY(), half, 4),
                        around(node.x() - half - 2, node.centreY(), half, 4))
                .filter(this::isFree)
                .findFirst()
                .ifPresent(spot -> {
                    taken.add(spot);
                    canvas.fill(spot, Colour.PAPER.at(0.7));
                    canvas.text(name, spot.centreX(), spot.centreY() + 2.7, NAME);
                });
    }

    /** Colours repeat, so each community gets its number, at the free spot nearest to its middle. */
    private void drawNumber(Partition partition, int community, int number, Colour colour) {
        int[] members = IntStream.range(0, web.size())
                .filter(i -> partition.of(web.node(i)) == community)
                .toArray();
        double centreX = Arrays.stream(members).mapToDouble(layout::x).average().orElse(0);
        double centreY = Arrays.stream(members).mapToDouble(layout::y).average().orElse(0);
        double outwards = StrictMath.atan2(centreY - box.centreY(), centreX - box.centreX());
        for (int step = 0; step < DIRECTIONS * RINGS; step++) {
            int distance = 3 * (step / DIRECTIONS);
            int turn = (step % DIRECTIONS + 1) / 2 * (step % 2 == 0 ? 1 : -1);
            double x = centreX + distance * StrictMath.cos(outwards + 2 * Math.PI * turn / DIRECTIONS);
            double y = centreY + distance * StrictMath.sin(outwards + 2 * Math.PI * turn / DIRECTIONS);
            Box spot = around(x, y, BADGE, BADGE);
            if ((members.length > CROWDED || isFree(spot)) && partition.of(web.node(nearest(x, y))) == community) {
                taken.add(spot);
                canvas.named("Community " + number, Map.of("number", community), () -> {
                    canvas.disc(x, y, BADGE, colour);
                    canvas.disc(x, y, BADGE - 0.9, Colour.PAPER);
                    canvas.text(
                            Integer.toString(number),
                            x,
                            y + 3,
                            Type.of(8.5).inBold().centred());
                });
                return;
            }
        }
    }

    private int nearest(double x, double y) {
        return Ranking.best(0, web.size(), 1, i -> 1 / (1 + StrictMath.hypot(layout.x(i) - x, layout.y(i) - y)))[0];
    }

    private boolean isFree(Box spot) {
        return spot.x() >= box.x()
                && spot.right() <= box.right()
                && spot.y() >= box.y()
                && spot.bottom() <= box.bottom()
                && taken.stream()
                        .noneMatch(other -> spot.x() < other.right()
                                && other.x() < spot.right()
                                && spot.y() < other.bottom()
                                && other.y() < spot.bottom());
    }
}
