package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.blockline.model.InputException;
import org.blockline.pipeline.StageException;
import org.blockline.result.Inspection;
import org.jspecify.annotations.Nullable;

/** The runs of each variant on one network. A variant that fails keeps its row, and the others go on. */
public final class Comparison {
    private final Inspection input;
    private final List<Row> rows;

    public Comparison(Inspection input, List<Variant> variants) {
        this.input = input;
        this.rows = variants.stream().map(Row::new).toList();
    }

    /** A variant with its runs, or with the reason why it has none. */
    public static final class Row {
        private final Variant variant;
        private final List<Run> runs = new ArrayList<>();
        private @Nullable RuntimeException failure;

        private Row(Variant variant) {
            this.variant = variant;
        }

        public Variant variant() {
            return variant;
        }

        List<Run> runs() {
            return runs;
        }

        Optional<String> failure() {
            return Optional.ofNullable(failure).map(Throwable::getMessage);
        }

        /** The id of the objective, for a row that has runs. */
        String objective() {
            return runs.get(0).objective();
        }

        Spread spread(Figure figure) {
            return Spread.of(runs.stream()
                    .mapToDouble(run -> run.figures().getOrDefault(figure, Double.NaN))
                    .toArray());
        }
    }

    public List<Row> unfailedRows() {
        return rows.stream().filter(row -> row.failure == null).toList();
    }

    /** Adds a run. If it fails, the row loses its other runs too, as a mean over the lucky seeds would flatter it. */
    public void attempt(Row row, Supplier<Run> run) {
        try {
            row.runs.add(run.get());
        } catch (InputException | StageException e) {
            row.failure = e;
            row.runs.clear();
        }
    }

    /** Throws the first failure if there is nothing else to show. */
    public void requireAnyRun() {
        RuntimeException first = rows.get(0).failure;
        if (first != null && unfailedRows().isEmpty()) {
            throw first;
        }
    }

    public Set<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>();
        for (Row row : rows) {
            row.runs.forEach(run -> warnings.addAll(run.warnings()));
            row.failure().ifPresent(reason -> warnings.add(row.variant.name() + " failed: " + reason));
        }
        warnings.removeIf(this::isAboutASettingThatSomeRowUses);
        return warnings;
    }

    /** The pipeline warns of a setting that has no effect on one run, but here it may be meant for another row. */
    private boolean isAboutASettingThatSomeRowUses(String warning) {
        return warning.startsWith("The setting ")
                && unfailedRows().stream()
                        .flatMap(row -> row.runs.stream())
                        .anyMatch(run -> !run.warnings().contains(warning));
    }

    Inspection input() {
        return input;
    }

    List<Row> rows() {
        return rows;
    }

    /** The runs of a row that did not fail. All such rows have the same seeds and figures. */
    List<Run> sampleRuns() {
        return unfailedRows().get(0).runs;
    }

    List<Figure> figures() {
        return List.copyOf(sampleRuns().get(0).figures().keySet());
    }
}
