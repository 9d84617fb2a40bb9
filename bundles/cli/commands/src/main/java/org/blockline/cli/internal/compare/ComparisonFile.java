package org.blockline.cli.internal.compare;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.blockline.model.InputException;
import org.blockline.support.file.Draft;

/** A comparison for programs, as JSON, CSV or TSV. */
public final class ComparisonFile {
    private static final int FORMAT = 1;

    private ComparisonFile() {}

    public static void checkSuffix(Path file) {
        if (!List.of("csv", "tsv", "json").contains(suffix(file))) {
            throw new InputException("Cannot write " + file + ": a comparison is saved as .csv, .tsv or .json.");
        }
    }

    private static String suffix(Path file) {
        String name = file.toString();
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** Writes the file whole or not at all. */
    public static void save(Comparison comparison, Path file) {
        String suffix = suffix(file);
        String text = suffix.equals("json") ? json(comparison) : table(comparison, suffix.equals("tsv") ? '\t' : ',');
        try (Draft draft = Draft.of(file)) {
            try (OutputStream out = draft.stream()) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
            draft.publish();
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + e.getMessage(), e);
        }
    }

    private static String table(Comparison comparison, char separator) {
        List<String> header =
                new ArrayList<>(comparison.rows().get(0).variant().choices().keySet());
        header.addAll(List.of("seeds", "objective_id"));
        for (Figure figure : comparison.figures()) {
            header.addAll(List.of(figure.column(), figure.column() + "_sd"));
        }
        header.add("failure");
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .lineDelimiter(LineDelimiter.LF)
                .build(text)) {
            csv.writeRecord(header);
            comparison.rows().forEach(row -> csv.writeRecord(cells(row, comparison.figures())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static List<String> cells(Comparison.Row row, List<Figure> figures) {
        boolean failed = row.failure().isPresent();
        List<String> cells = new ArrayList<>(row.variant().choices().values());
        cells.add(Integer.toString(row.runs().size()));
        cells.add(failed ? "" : row.objective());
        for (Figure figure : figures) {
            cells.add(failed ? "" : Double.toString(row.spread(figure).mean()));
            cells.add(failed ? "" : Double.toString(row.spread(figure).deviation()));
        }
        // The reason may start with a file's name, which must not become a formula.
        cells.add(row.failure().map(reason -> "failed: " + reason).orElse(""));
        return cells;
    }

    public static String json(Comparison comparison) {
        JsonObject network = new JsonObject();
        network.addProperty("nodes", comparison.input().graph().nodeCount());
        network.addProperty("links", comparison.input().graph().linkCount());
        JsonArray rows = new JsonArray();
        comparison.rows().forEach(row -> rows.add(json(row, comparison.figures())));
        JsonArray warnings = new JsonArray();
        comparison.warnings().forEach(warnings::add);
        JsonObject root = new JsonObject();
        root.addProperty("format", FORMAT);
        root.add("network", network);
        root.add("rows", rows);
        root.add("warnings", warnings);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(root) + "\n";
    }

    private static JsonObject json(Comparison.Row row, List<Figure> figures) {
        JsonObject object = new JsonObject();
        row.variant().choices().forEach(object::addProperty);
        if (row.failure().isPresent()) {
            object.addProperty("failure", row.failure().get());
            return object;
        }
        object.addProperty("objective_id", row.objective());
        for (Figure figure : figures) {
            Spread spread = row.spread(figure);
            JsonObject figureObject = new JsonObject();
            addFinite(figureObject, "mean", spread.mean());
            addFinite(figureObject, "sd", spread.deviation());
            addFinite(figureObject, "min", spread.min());
            addFinite(figureObject, "max", spread.max());
            object.add(figure.column(), figureObject);
        }
        JsonArray runs = new JsonArray();
        for (Run run : row.runs()) {
            JsonObject runObject = new JsonObject();
            runObject.addProperty("seed", run.seed());
            run.figures().forEach((figure, value) -> addFinite(runObject, figure.column(), value));
            runs.add(runObject);
        }
        object.add("runs", runs);
        return object;
    }

    private static void addFinite(JsonObject object, String name, double value) {
        if (Double.isFinite(value)) {
            object.addProperty(name, value);
        }
    }
}
