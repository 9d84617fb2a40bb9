package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.support.words.Numbers;

/** A comparison for people: a table for each network, and with several, one of means and ranks. */
public final class ComparisonTable {
    private static final String OVERRULED = "*";

    private final Experiment experiment;
    private final Standings standings;
    private final List<Figure> figures;
    private final int width;

    private ComparisonTable(Experiment experiment, int width) {
        this.experiment = experiment;
        this.standings = new Standings(experiment);
        this.width = width;
        this.figures = Stream.of(
                        Figure.OBJECTIVE_VALUE,
                        Figure.COMMUNITIES,
                        Figure.MODULARITY,
                        Figure.DESCRIPTION_LENGTH,
                        Figure.NMI,
                        Figure.AMI,
                        Figure.MOVED,
                        Figure.ORDER_SECONDS,
                        Figure.DETECT_SECONDS)
                .filter(experiment.figures()::contains)
                .toList();
    }

    public static String of(Experiment experiment, int width) {
        return new ComparisonTable(experiment, width).text();
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        for (Subject subject : experiment.subjects()) {
            text.append(subject.headline()).append('\n').append(table(subject)).append('\n');
        }
        if (experiment.subjects().size() > 1) {
            text.append("Over the ")
                    .append(experiment.subjects().size())
                    .append(" networks\n\n")
                    .append(overall())
                    .append('\n');
        }
        return text + Text.paragraph(legend(), width);
    }

    /** A line of means for each row, and below it a line of standard deviations. */
    private Table table(Subject subject) {
        Table table = headed();
        for (Row row : experiment.rows(subject)) {
            String name = row.variant().name() + (row.overrulings().isEmpty() ? "" : " " + OVERRULED);
            if (row.failure().isPresent()) {
                table.row(name, "failed");
                continue;
            }
            table.row(cells(
                    name,
                    figure -> row.spread(figure)
                            .map(spread -> number(figure, spread.mean(), spread.mean()))
                            .orElse("")));
            if (experiment.seeds() > 1) {
                table.row(cells(
                        "",
                        figure -> row.spread(figure)
                                .map(spread -> "±" + number(figure, spread.deviation(), spread.mean()))
                                .orElse("")));
            }
        }
        return table;
    }

    /** A line of means for each method, and below it a line of mean ranks. */
    private Table overall() {
        Table table = headed();
        for (Method method : experiment.methods()) {
            boolean overruled = experiment.subjects().stream()
                    .anyMatch(subject -> !method.on(subject).overrulings().isEmpty());
            table.row(cells(method.variant().name() + (overruled ? " " + OVERRULED : ""), figure -> {
                OptionalDouble mean = standings.mean(method, figure);
                return mean.isPresent() ? number(figure, mean.getAsDouble(), mean.getAsDouble()) : "-";
            }));
            table.row(cells("  rank", figure -> {
                OptionalDouble rank = standings.meanRank(method, figure);
                return rank.isPresent() ? Numbers.fixed(rank.getAsDouble(), 2) : "";
            }));
        }
        return table;
    }

    private Table headed() {
        return new Table("l" + "r".repeat(figures.size()), width).row(cells("", experiment::heading));
    }

    private String legend() {
        List<String> sentences = new ArrayList<>();
        if (experiment.seeds() > 1) {
            sentences.add("Means over " + experiment.seeds() + " seeds, ± the standard deviation.");
        }
        sentences.add("The objective is that of the optimizer's own order. DL is the description length in nats, less"
                + " that of one community. For both, lower is better. Moved is the share of the nodes that did not end"
                + " where the extractor or partitioner put them.");
        if (experiment.subjects().size() > 1) {
            sentences.add("A rank is the mean of a method's places; 1 is best, and a failed row is last.");
        }
        if (experiment.rows().stream().anyMatch(row -> !row.overrulings().isEmpty())) {
            sentences.add(OVERRULED + " The criterion overruled the extractor, and the figures are of its own answer.");
        }
        return String.join(" ", sentences);
    }

    private List<String> cells(String first, Function<Figure, String> cell) {
        List<String> cells = new ArrayList<>(List.of(first));
        figures.forEach(figure -> cells.add(cell.apply(figure)));
        return cells;
    }

    /** A mean and its deviation get the same number of decimals. */
    private static String number(Figure figure, double value, double mean) {
        int leadingDigit = mean == 0 ? -1 : (int) Math.floor(Math.log10(Math.abs(mean)));
        int decimals = switch (figure) {
            case OBJECTIVE_VALUE -> Math.max(0, Math.min(12, 3 - leadingDigit));
            case COMMUNITIES, DESCRIPTION_LENGTH -> 1;
            case MODULARITY -> 4;
            case NMI, AMI, ARI, MOVED -> 3;
            case ORDER_SECONDS, DETECT_SECONDS -> 2;
        };
        return Numbers.fixed(value, decimals);
    }
}
