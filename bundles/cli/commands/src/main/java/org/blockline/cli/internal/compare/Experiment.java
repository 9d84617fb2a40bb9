package org.blockline.cli.internal.compare;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.model.InputException;
import org.blockline.pipeline.StageException;

/** The runs of each variant on each network. A variant that fails keeps its row, and the others go on. */
public final class Experiment {
    /** The words by which the pipeline warns of a stage or setting that a run does not use. */
    private static final String NO_EFFECT = " has no effect: ";

    private final List<Method> methods = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> keys;
    private final int seeds;

    public Experiment(List<Variant> variants, int seeds) {
        variants.forEach(variant -> methods.add(new Method(variant)));
        this.keys = List.copyOf(variants.get(0).choices().keySet());
        this.seeds = seeds;
    }

    /**
     * Tries every variant on one more network. Seeds are the outer loop, so that no row has all the runs of a JVM
     * that is still warming up.
     *
     * @param runner runs a variant with the seed of a round, from 0
     */
    public void add(Subject subject, BiFunction<Variant, Integer, Run> runner) {
        subjects.add(subject);
        for (int round = 0; round < seeds; round++) {
            for (Method method : List.copyOf(methods)) {
                Row row = method.on(subject);
                if (methods.contains(method) && row.failure().isEmpty()) {
                    try {
                        record(method, row, runner.apply(method.variant(), round));
                    } catch (InputException | StageException e) {
                        row.fail(e);
                    }
                }
            }
        }
    }

    /** Only a run shows which stages take part, and so which later variants would merely repeat it. */
    private void record(Method method, Row row, Run run) {
        row.runs().add(run);
        method.ranAs(run.recipe());
        methods.removeIf(other -> !other.equals(method) && method.variant().covers(other.variant()));
    }

    /** Throws the first failure if there is nothing else to show. */
    public void requireAnyRun() {
        if (runs().isEmpty()) {
            throw rows().get(0).failure().orElseThrow();
        }
    }

    public void warn(String warning) {
        notes.add(warning);
    }

    /** A warning names its network, unless it holds for all. */
    public List<String> warnings() {
        List<Set<String>> bySubject = subjects.stream().map(this::warnings).toList();
        Set<String> warnings = new LinkedHashSet<>(notes);
        for (int i = 0; i < subjects.size(); i++) {
            String name = subjects.get(i).name();
            for (String warning : bySubject.get(i)) {
                boolean common = bySubject.stream().allMatch(others -> others.contains(warning));
                warnings.add(common || warning.contains(name) ? warning : name + ": " + warning);
            }
        }
        return List.copyOf(warnings);
    }

    private Set<String> warnings(Subject subject) {
        Set<String> warnings = new LinkedHashSet<>(subject.warnings());
        for (Row row : rows(subject)) {
            row.runs().forEach(run -> warnings.addAll(run.warnings()));
            row.warning().ifPresent(warnings::add);
        }
        warnings.removeIf(this::isAboutAChoiceThatSomeRowUses);
        return warnings;
    }

    /** The pipeline warns of a choice that has no effect on one run, but here it may be meant for another row. */
    private boolean isAboutAChoiceThatSomeRowUses(String warning) {
        return warning.contains(NO_EFFECT)
                && runs().stream().anyMatch(run -> !run.warnings().contains(warning));
    }

    List<Subject> subjects() {
        return subjects;
    }

    List<Method> methods() {
        return methods;
    }

    /** The names of the flags and swept settings that were given. */
    List<String> keys() {
        return keys;
    }

    int seeds() {
        return seeds;
    }

    List<Row> rows(Subject subject) {
        return methods.stream().map(method -> method.on(subject)).toList();
    }

    List<Row> rows() {
        return subjects.stream().flatMap(subject -> rows(subject).stream()).toList();
    }

    private List<Run> runs() {
        return rows().stream().flatMap(row -> row.runs().stream()).toList();
    }

    /** The figures that any run has. */
    List<Figure> figures() {
        Set<Figure> figures = EnumSet.noneOf(Figure.class);
        runs().forEach(run -> figures.addAll(run.figures().keySet()));
        return List.copyOf(figures);
    }

    /** Values of different objectives cannot be ranked, nor put under one name. */
    boolean hasOneObjective() {
        return runs().stream().map(Run::objective).distinct().count() == 1;
    }

    String heading(Figure figure) {
        return figure == Figure.OBJECTIVE_VALUE && hasOneObjective()
                ? Summaries.objectiveName(runs().get(0).objective())
                : figure.heading();
    }
}
