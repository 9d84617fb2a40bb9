package org.blockline.exporter.picture.internal.figure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.ForceLayout;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Web;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Detection;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** A large network as its communities: a disc for each, with an area by its size, and the links between them. */
final class CommunityLinkPanel implements Panel {

    private static final int LINKS_EACH = 3;

    private final Partition partition;
    private final Palette palette;
    private final Detection detection;
    private final Workers workers;
    private final int[] largest;
    private final Web web;

    CommunityLinkPanel(Level answer, Detection detection, Palette palette, Workers workers) {
        this.detection = detection;
        this.partition = answer.partition();
        this.palette = palette;
        this.workers = workers;
        this.largest = answer.largest();
        this.web = new Web(
                answer.amongLargest(), IntStream.range(0, largest.length).toArray(), LINKS_EACH * largest.length);
    }

    @Override
    public String title() {
        return Words.capital(VerdictWords.noun(detection).many()) + " and their links";
    }

    @Override
    public String note() {
        String which = web.size() < partition.count()
                ? "the " + web.size() + " largest of " + Numbers.whole(partition.count())
                : "area by size";
        return which + (web.thinned() ? "; each one’s " + LINKS_EACH + " strongest ties" : "; width by links");
    }

    @Override
    public List<Legend.Entry> legend() {
        return List.of(Legend.Entry.communities(detection, palette));
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        Box room = box.inset(10, 8, 10, 8);
        double nodes = IntStream.range(0, web.size())
                .map(i -> partition.size(largest[i]))
                .sum();
        double areaPerNode = 0.22 * room.width() * room.height() / nodes;
        double[] radii = new double[web.size()];
        Arrays.setAll(radii, i -> Math.max(1.5, Math.sqrt(areaPerNode * partition.size(largest[i]) / Math.PI)));
        double heaviest =
                web.links().stream().mapToDouble(Web.Link::weight).max().orElse(1);
        ForceLayout layout = new ForceLayout(web, link -> Math.sqrt(link.weight() / heaviest), workers);
        layout.fit(room, radii);
        double widest = Math.min(10, 16 / Math.sqrt(web.size()));
        for (Web.Link link : web.links()) {
            canvas.line(
                    Colour.MUTED.at(0.35),
                    Math.max(0.3, widest * link.weight() / heaviest),
                    layout.x(link.from()),
                    layout.y(link.from()),
                    layout.x(link.to()),
                    layout.y(link.to()));
        }
        for (int i = 0; i < web.size(); i++) {
            drawCommunity(canvas, largest[i], layout.x(i), layout.y(i), radii[i]);
        }
    }

    private void drawCommunity(Canvas canvas, int community, double x, double y, double radius) {
        Colour colour = Colour.of(palette.rgb(community));
        String number = Integer.toString(detection.number(community));
        String size = Wording.count(partition.size(community), "node");
        Type type = Type.of(radius > 12 ? 11 : 7.5).centred().in(colour.contrast());
        String label = type.width(number + ": " + size) < 1.8 * radius ? number + ": " + size : number;
        canvas.named(
                Words.capital(VerdictWords.noun(detection).one()) + " " + number + ": " + size,
                Map.of("community", community),
                () -> {
                    canvas.disc(x, y, radius + 0.6, Colour.PAPER);
                    canvas.disc(x, y, radius, colour);
                    if (radius > 4.5 && type.width(label) < 1.8 * radius) {
                        canvas.text(label, x, y + 0.36 * type.size(), type);
                    }
                });
    }
}
