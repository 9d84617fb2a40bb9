package org.blockline.exporter.picture.internal.figure;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Canvas;
import org.blockline.exporter.picture.internal.canvas.Colour;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Noun;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Explanation;
import org.blockline.result.Provenance;
import org.blockline.support.words.Numbers;

/** The description length of each try against its number of communities, with the answer marked. */
public record TrialsPanel(Detection detection) implements Panel {
    private static final Colour ANSWER = Colour.of(Tones.FUZZY);

    @Override
    public String title() {
        return "Why this number";
    }

    @Override
    public String note() {
        double answer = detection.quality().descriptionLength();
        String lead =
                "Each dot is a split that was tried. Real communities let the links be written down more briefly, so lower is better. ";
        if (detection.explanation().trials().size() <= 1) {
            return "The settings left nothing to choose. Below 0, the communities let the links be written down more briefly than one community does.";
        }
        if (shortest().values().stream().allMatch(length -> length >= answer - 1e-6 * (1 + Math.abs(answer)))) {
            return lead + "The answer is the shortest.";
        }
        if (mergedForWantOfGaps()) {
            return lead
                    + "The answer is not the shortest: many small patches are briefer, but the refiner gaps merged those that no gap parts.";
        }
        return lead
                + (detection.evidence() == Evidence.WEAK
                        ? "None is clearly shorter than one community, so on so small a network the answer is the best split by modularity."
                        : "The answer is not the shortest: the settings, or too small a saving, ruled that one out.");
    }

    private boolean mergedForWantOfGaps() {
        return detection.findings().get(Provenance.class).stream()
                .flatMap(provenance -> provenance.amendments().stream())
                .anyMatch(amendment -> amendment.id().equals("gaps"));
    }

    private TreeMap<Integer, Double> shortest() {
        TreeMap<Integer, Double> shortest = new TreeMap<>(Map.of(1, 0.0));
        tried().forEach(trial -> shortest.merge(trial.count(), trial.descriptionLength(), Math::min));
        return shortest;
    }

    private List<Explanation.Trial> tried() {
        Explanation.Trial answer = new Explanation.Trial(
                Map.of(), detection.count(), detection.quality().descriptionLength());
        return Stream.concat(detection.explanation().trials().stream(), Stream.of(answer))
                .filter(trial -> trial.count() > 0 && Double.isFinite(trial.descriptionLength()))
                .toList();
    }

    @Override
    public void draw(Canvas canvas, Box box) {
        TreeMap<Integer, Double> shortest = shortest();
        int most = shortest.lastKey();
        double longest = tried().stream()
                .mapToDouble(Explanation.Trial::descriptionLength)
                .reduce(0, Math::max);
        double least = Collections.min(shortest.values());
        Plot plot = Plot.inside(
                box,
                most > 40 ? Scale.logarithmic(1.4 * most) : Scale.counting(0.3, most + 1.0),
                Scale.around(least - 0.06 * (longest - least), longest));
        canvas.line(Colour.RULE, 0.7, plot.box().x(), plot.y(0), plot.box().right(), plot.y(0));
        double[] curve = shortest.entrySet().stream()
                .flatMapToDouble(entry -> DoubleStream.of(plot.x(entry.getKey()), plot.y(entry.getValue())))
                .toArray();
        canvas.line(Colour.MUTED, 1, curve);
        canvas.disc(plot.x(1), plot.y(0), 2.4, Colour.MUTED);
        for (Explanation.Trial trial : tried()) {
            String name = Noun.COMMUNITY.count(trial.count()) + ", " + Words.rounded(trial.descriptionLength(), 5)
                    + " nats" + (trial.settings().isEmpty() ? "" : ", with" + Words.settings(trial.settings()));
            canvas.named(
                    name,
                    Map.of(),
                    () -> canvas.disc(plot.x(trial.count()), plot.y(trial.descriptionLength()), 2.4, Colour.MUTED));
        }
        double x = plot.x(Math.max(1, detection.count()));
        double y = plot.y(detection.quality().descriptionLength());
        canvas.disc(x, y, 4.5, ANSWER);
        canvas.text(
                Numbers.whole(detection.count()),
                x,
                y + 15,
                Type.of(11).inBold().centred());
        plot.drawAxes(canvas, "number of communities", "extra length of the description");
    }
}
