package org.blockline.cli.internal.compare;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A comparison with a line for each method on each network. */
final class ComparisonCsv {
    private final Experiment experiment;
    private final Standings standings;
    private final List<Figure> figures;

    private ComparisonCsv(Experiment experiment) {
        this.experiment = experiment;
        this.standings = new Standings(experiment);
        this.figures = experiment.figures();
    }

    static String of(Experiment experiment, char separator) {
        List<Map<String, String>> lines = experiment.rows().stream()
                .map(new ComparisonCsv(experiment)::cells)
                .toList();
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            csv.writeRecord(lines.get(0).keySet());
            lines.forEach(line -> csv.writeRecord(line.values()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** By column. With one network the choices and figures come first, where scripts may look for them. */
    private Map<String, String> cells(Row row) {
        boolean several = experiment.subjects().size() > 1;
        Map<String, String> cells = new LinkedHashMap<>();
        if (several) {
            cells.put("network", path(row));
        }
        Map<String, String> choices = row.variant().choices();
        experiment.keys().forEach(key -> cells.put(key, choices.getOrDefault(key, "")));
        cells.put("seeds", Integer.toString(row.runs().size()));
        cells.put("objective_id", row.runs().isEmpty() ? "" : row.objective());
        for (Figure figure : figures) {
            Optional<Spread> spread = row.spread(figure);
            cells.put(
                    figure.column(),
                    spread.map(Spread::mean).map(String::valueOf).orElse(""));
            cells.put(
                    figure.column() + "_sd",
                    spread.map(Spread::deviation).map(String::valueOf).orElse(""));
            if (several && standings.ranks(figure)) {
                OptionalDouble rank = standings.rank(row, figure);
                cells.put(figure.column() + "_rank", rank.isPresent() ? Double.toString(rank.getAsDouble()) : "");
            }
        }
        cells.put("overruled", Integer.toString(row.overrulings().size()));
        cells.put("network", path(row));
        cells.put("partitioner", row.partitioner());
        // The reason may start with a file's name, which must not become a formula.
        cells.put(
                "failure",
                row.failure().map(cause -> "failed: " + cause.getMessage()).orElse(""));
        return cells;
    }

    /** A name that a spreadsheet would run as a formula gets its folder in front, and still leads to the file. */
    private static String path(Row row) {
        String file = row.subject().file();
        return file.matches("(?s)[-=+@\\s].+") ? "./" + file : file;
    }
}
