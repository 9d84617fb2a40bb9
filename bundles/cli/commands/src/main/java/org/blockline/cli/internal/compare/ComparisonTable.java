package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;

/** A comparison for people: a line of means for each row, and below it a line of standard deviations. */
public final class ComparisonTable {
    private ComparisonTable() {}

    public static String of(Comparison comparison, int width) {
        List<Figure> figures = comparison.figures().stream()
                .filter(figure -> figure != Figure.ARI)
                .toList();
        List<String> objectives = comparison.unfailedRows().stream()
                .map(Comparison.Row::objective)
                .distinct()
                .toList();
        List<String> headings = cells("", figures, Figure::heading);
        if (objectives.size() == 1) {
            headings.set(1, Summaries.objectiveName(objectives.get(0)));
        }
        int seeds = comparison.sampleRuns().size();
        Table table = new Table("l" + "r".repeat(figures.size()), width).row(headings);
        for (Comparison.Row row : comparison.rows()) {
            if (row.failure().isPresent()) {
                table.row(row.variant().name(), "failed");
                continue;
            }
            table.row(cells(row.variant().name(), figures, figure -> mean(figure, row.spread(figure))));
            if (seeds > 1) {
                table.row(cells(
                        "",
                        figures,
                        figure -> "±" + number(figure, row.spread(figure).deviation(), row.spread(figure))));
            }
        }
        String legend = (seeds > 1 ? "Means over " + seeds + " seeds, ± the standard deviation. " : "")
                + "The objective is that of the optimizer's own order. DL is the description length in nats, less"
                + " that of one community. For both, lower is better.";
        return Summaries.headline(comparison.input()) + "\n" + table + "\n" + Text.paragraph(legend, width);
    }

    private static List<String> cells(String first, List<Figure> figures, Function<Figure, String> cell) {
        List<String> cells = new ArrayList<>(List.of(first));
        figures.forEach(figure -> cells.add(cell.apply(figure)));
        return cells;
    }

    private static String mean(Figure figure, Spread spread) {
        return number(figure, spread.mean(), spread);
    }

    /** A mean and its deviation get the same number of decimals. */
    private static String number(Figure figure, double value, Spread spread) {
        int leadingDigit = spread.mean() == 0 ? -1 : (int) Math.floor(Math.log10(Math.abs(spread.mean())));
        int decimals = switch (figure) {
            case OBJECTIVE_VALUE -> Math.max(0, Math.min(12, 3 - leadingDigit));
            case COMMUNITIES, DESCRIPTION_LENGTH -> 1;
            case MODULARITY -> 4;
            case NMI, AMI, ARI -> 3;
            case ORDER_SECONDS, DETECT_SECONDS -> 2;
        };
        return Text.fixed(value, decimals);
    }
}
