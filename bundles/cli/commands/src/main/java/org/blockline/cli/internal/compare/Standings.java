package org.blockline.cli.internal.compare;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Each method's mean and mean rank over the networks. Ranks are those of Friedman's test: 1 is best, and ties share
 * their places. A row that failed ranks last. A network on which no row has a figure does not count for it.
 */
final class Standings {
    /** Equal partitions have their sums taken in different orders, so their figures differ in the last digits. */
    private static final double TIE = 1e-9;

    private final Experiment experiment;
    private final boolean oneObjective;

    Standings(Experiment experiment) {
        this.experiment = experiment;
        this.oneObjective = experiment.hasOneObjective();
    }

    boolean ranks(Figure figure) {
        return figure.better() != Figure.Better.NEITHER && (figure != Figure.OBJECTIVE_VALUE || oneObjective);
    }

    /** The networks that count for a figure. */
    private List<Subject> measured(Figure figure) {
        return experiment.subjects().stream()
                .filter(subject -> isMeasured(subject, figure))
                .toList();
    }

    private boolean isMeasured(Subject subject, Figure figure) {
        return experiment.rows(subject).stream()
                .anyMatch(row -> !row.values(figure).isEmpty());
    }

    /** Nothing for a method that failed on some network, as a mean over the others would not be comparable. */
    OptionalDouble mean(Method method, Figure figure) {
        List<Optional<Spread>> spreads = measured(figure).stream()
                .map(subject -> method.on(subject).spread(figure))
                .toList();
        return spreads.contains(Optional.empty())
                ? OptionalDouble.empty()
                : spreads.stream()
                        .mapToDouble(spread -> spread.orElseThrow().mean())
                        .average();
    }

    OptionalDouble meanRank(Method method, Figure figure) {
        return experiment.subjects().stream()
                .flatMapToDouble(subject -> rank(method.on(subject), figure).stream())
                .average();
    }

    /** The row's place among those of its network. */
    OptionalDouble rank(Row row, Figure figure) {
        if (!ranks(figure) || !isMeasured(row.subject(), figure)) {
            return OptionalDouble.empty();
        }
        double own = loss(row, figure);
        // The row ties with itself, which makes the half a whole.
        double rank = 0.5;
        for (Row other : experiment.rows(row.subject())) {
            double theirs = loss(other, figure);
            if (Math.abs(theirs - own) <= TIE * Math.abs(own)) {
                rank += 0.5;
            } else if (theirs < own) {
                rank++;
            }
        }
        return OptionalDouble.of(rank);
    }

    private static double loss(Row row, Figure figure) {
        return row.spread(figure)
                .map(spread -> figure.better() == Figure.Better.LOWER ? spread.mean() : -spread.mean())
                .orElse(Double.MAX_VALUE);
    }
}
