package org.blockline.cli.internal.compare;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.blockline.model.InputException;
import org.blockline.pipeline.Job;
import org.blockline.result.Comparison;
import org.blockline.result.Detection;
import org.blockline.support.file.Draft;

/** Saves a comparison: the tables itself, and the figure through an exporter. */
public final class ComparisonFile {
    private static final List<String> TABLES = List.of("csv", "tsv", "json");
    private static final List<String> FIGURES = List.of("svg", "png");

    /** As many as fit the width of a page. */
    private static final List<Figure> DRAWN = List.of(
            Figure.AMI,
            Figure.MODULARITY,
            Figure.DESCRIPTION_LENGTH,
            Figure.COMMUNITIES,
            Figure.MOVED,
            Figure.OBJECTIVE_VALUE,
            Figure.DETECT_SECONDS);

    private ComparisonFile() {}

    /** A row as exporters see it. */
    private record Drawn(String network, String method, Map<String, List<Double>> byMeasure, boolean overruled)
            implements Comparison.Row {
        @Override
        public List<Double> values(String measure) {
            return byMeasure.getOrDefault(measure, List.of());
        }
    }

    /** Refuses a file that could not be written after the runs. */
    public static void check(Job job, Path file) {
        if (!TABLES.contains(suffix(file)) && !FIGURES.contains(suffix(file))) {
            throw new InputException("Cannot write " + file
                    + ": a comparison is saved as .csv, .tsv or .json, or drawn as .svg or .png.");
        }
        job.checkOutput(FIGURES.contains(suffix(file)) ? Comparison.class : Detection.class, file);
    }

    private static String suffix(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Writes the file whole or not at all. */
    public static void save(Experiment experiment, Job job, Path file) {
        switch (suffix(file)) {
            case "json" -> write(ComparisonJson.of(experiment), file);
            case "csv" -> write(csv(experiment), file);
            case "tsv" -> write(ComparisonCsv.of(experiment, '\t'), file);
            default -> job.write(result(experiment), file);
        }
    }

    public static String csv(Experiment experiment) {
        return ComparisonCsv.of(experiment, ',');
    }

    private static void write(String text, Path file) {
        try (Draft draft = Draft.of(file)) {
            try (OutputStream out = draft.stream()) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            draft.publish();
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static Comparison result(Experiment experiment) {
        Map<String, Figure> measures = new LinkedHashMap<>();
        DRAWN.stream()
                .filter(experiment.figures()::contains)
                .forEach(figure -> measures.put(inFull(figure, experiment), figure));
        List<Drawn> rows = experiment.rows().stream()
                .map(row -> {
                    Map<String, List<Double>> values = new LinkedHashMap<>();
                    measures.forEach((measure, figure) -> values.put(measure, row.values(figure)));
                    return new Drawn(
                            row.subject().name(),
                            row.variant().name(),
                            values,
                            !row.overrulings().isEmpty());
                })
                .toList();
        Set<String> shares = Set.of(inFull(Figure.AMI, experiment), inFull(Figure.MOVED, experiment));
        return Comparison.of(List.copyOf(measures.keySet()), shares, rows, experiment.warnings());
    }

    /** A figure has no legend to explain its headings. */
    private static String inFull(Figure figure, Experiment experiment) {
        String words = switch (figure) {
            case DESCRIPTION_LENGTH -> "description (nats)";
            case MOVED -> "share moved";
            case DETECT_SECONDS -> "seconds";
            default -> experiment.heading(figure);
        };
        return switch (figure.better()) {
            case LOWER -> words + " ↓";
            case HIGHER -> words + " ↑";
            case NEITHER -> words;
        };
    }
}
