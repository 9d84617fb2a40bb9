package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.CommunityTables;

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
    private final List<Dot> dots;
    private final List<Box> taken = new ArrayList<>();

    /** A node as it was drawn. */
    record Dot(int node, double x, double y, double radius) {}

    NodeLabels(Canvas canvas, Box box, List<Dot> dots) {
        this.canvas = canvas;
        this.box = box;
        this.dots = dots;
        dots.forEach(dot -> taken.add(around(dot.x(), dot.y(), dot.radius(), dot.radius())));
    }

    private static Box around(double x, double y, double halfWidth, double halfHeight) {
        return new Box(x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight);
    }

    void draw(NodePaint paint) {
        Detection detection = paint.detection();
        for (int i = 0; i < dots.size() && dots.size() <= MOST_NAMED; i++) {
            drawName(NAME.fit(detection.network().label(dots.get(i).node()), 70), taken.get(i));
        }
        for (Partition level : paint.numbered()) {
            if (level.count() > 1 && level.count() <= MOST_NUMBERED) {
                drawNumbers(paint, level);
            }
        }
    }

    /** Colours repeat, so each community gets its number. */
    private void drawNumbers(NodePaint paint, Partition level) {
        Detection detection = paint.detection();
        Palette palette = Palette.of(level, detection.arrangement().ordering());
        Map<String, Integer> data = Map.of(
                "level",
                detection.levels().indexOf(level),
                "answer",
                level.equals(detection.communities().partition()) ? 1 : 0);
        int before = taken.size();
        for (int community = 0; community < level.count(); community++) {
            String number =
                    Integer.toString(CommunityTables.numbers(detection, level).applyAsInt(community));
            Colour rim = paint.byCommunity() ? Colour.of(palette.rgb(community)) : Colour.MUTED;
            spotFor(level, community).ifPresent(spot -> {
                taken.add(spot);
                canvas.named(Words.capital(VerdictWords.noun(detection, level).one()) + " " + number, data, () -> {
                    canvas.disc(spot.centreX(), spot.centreY(), BADGE, rim);
                    canvas.disc(spot.centreX(), spot.centreY(), BADGE - 0.9, Colour.PAPER);
                    canvas.text(
                            number,
                            spot.centreX(),
                            spot.centreY() + 3,
                            Type.of(8.5).inBold().centred());
                });
            });
        }
        // No two levels are shown together, so the next may use the same spots.
        taken.subList(before, taken.size()).clear();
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

    /** The free spot nearest to a community's middle. */
    private Optional<Box> spotFor(Partition level, int community) {
        List<Dot> members =
                dots.stream().filter(dot -> level.of(dot.node()) == community).toList();
        double centreX = members.stream().mapToDouble(Dot::x).average().orElse(0);
        double centreY = members.stream().mapToDouble(Dot::y).average().orElse(0);
        double outwards = StrictMath.atan2(centreY - box.centreY(), centreX - box.centreX());
        for (int step = 0; step < DIRECTIONS * RINGS && !members.isEmpty(); step++) {
            int distance = 3 * (step / DIRECTIONS);
            int turn = (step % DIRECTIONS + 1) / 2 * (step % 2 == 0 ? 1 : -1);
            double x = centreX + distance * StrictMath.cos(outwards + 2 * Math.PI * turn / DIRECTIONS);
            double y = centreY + distance * StrictMath.sin(outwards + 2 * Math.PI * turn / DIRECTIONS);
            Box spot = around(x, y, BADGE, BADGE);
            if ((members.size() > CROWDED || isFree(spot))
                    && level.of(nearest(x, y).node()) == community) {
                return Optional.of(spot);
            }
        }
        // A community that others enclose has no free spot, and its number matters more than a few dots.
        return members.stream()
                .min(byDistanceFrom(centreX, centreY))
                .map(dot -> around(dot.x(), dot.y(), BADGE, BADGE));
    }

    private Dot nearest(double x, double y) {
        return dots.stream().min(byDistanceFrom(x, y)).orElseThrow();
    }

    private static Comparator<Dot> byDistanceFrom(double x, double y) {
        return Comparator.comparingDouble(dot -> (dot.x() - x) * (dot.x() - x) + (dot.y() - y) * (dot.y() - y));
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
