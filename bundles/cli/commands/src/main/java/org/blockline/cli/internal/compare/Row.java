package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.result.Provenance;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** The runs of one method on one network, or the reason why there are none. */
final class Row {
    private final Subject subject;
    private final Method method;
    private final List<Run> runs = new ArrayList<>();
    private @Nullable RuntimeException failure;

    Row(Subject subject, Method method) {
        this.subject = subject;
        this.method = method;
    }

    Subject subject() {
        return subject;
    }

    Variant variant() {
        return method.variant();
    }

    List<Run> runs() {
        return runs;
    }

    /** The row loses its other runs too, as a mean over the lucky seeds would flatter it. */
    void fail(RuntimeException cause) {
        failure = cause;
        runs.clear();
    }

    Optional<RuntimeException> failure() {
        return Optional.ofNullable(failure);
    }

    /** The id of the objective, for a row that has runs. */
    String objective() {
        return runs.get(0).objective();
    }

    /** The id of the partitioner, which a preset may have chosen, or none. */
    String partitioner() {
        return runs.isEmpty()
                ? variant().choices().getOrDefault(Flag.PARTITIONER.key(), Variant.NONE)
                : Variant.partitioner(runs.get(0).recipe()).orElse(Variant.NONE);
    }

    List<Double> values(Figure figure) {
        return runs.stream()
                .flatMap(run -> Optional.ofNullable(run.figures().get(figure)).stream())
                .toList();
    }

    /** Nothing if the row failed, or if its network has no known groups to agree with. */
    Optional<Spread> spread(Figure figure) {
        double[] values = values(figure).stream().mapToDouble(value -> value).toArray();
        return values.length == 0 ? Optional.empty() : Optional.of(Spread.of(values));
    }

    /** One for each run in which the criterion overruled the extractor. */
    List<Provenance.Amendment> overrulings() {
        return runs.stream().flatMap(run -> run.overruling().stream()).toList();
    }

    /** What the row must own up to: that it failed, or that its figures are not the extractor's. */
    Optional<String> warning() {
        if (failure != null) {
            return Optional.of(variant().name() + " failed: " + failure.getMessage());
        }
        List<Provenance.Amendment> all = overrulings();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        int most = all.stream().mapToInt(Provenance.Amendment::nodes).max().orElseThrow();
        return Optional.of("In the row " + variant().name() + ", the criterion "
                + all.get(0).id()
                + " overruled the extractor in " + all.size() + " of " + Wording.count(runs.size(), "run")
                + " and moved " + (all.size() > 1 ? "up to " : "") + Wording.count(most, "node")
                + ". The figures are those of the criterion's answer; --criterion chooses another.");
    }
}
