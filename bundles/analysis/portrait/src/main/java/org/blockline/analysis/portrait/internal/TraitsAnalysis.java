package org.blockline.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.analysis.Analysis;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.model.Points;
import org.blockline.refiner.Answer;
import org.blockline.result.Inspection;
import org.blockline.result.Traits;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Finds the {@link Traits}: each attribute, and each coordinate of points, is read as categories or as numbers, and tested in each community. */
@Component
public final class TraitsAnalysis implements Analysis {
    /** The chance that a result shows any trait by accident. All the tests share it (Bonferroni). */
    private static final double FALSE_ALARM = 0.01;

    /** A wider table of points holds pixels or an embedding. One such column names nothing, and all are slow to rank. */
    private static final int MOST_COORDINATES = 40;

    /** More than a reader takes in. */
    private static final int MOST_TRAITS = 5;

    /** The finding. A community without traits has no entry. */
    private record ByCommunity(Map<Integer, List<Traits.Trait>> traits) implements Traits {
        @Override
        public List<Trait> of(int community) {
            return traits.getOrDefault(community, List.of());
        }
    }

    @Override
    public String id() {
        return "traits";
    }

    @Override
    public String description() {
        return "Finds the attribute values that set each community apart, and so names it.";
    }

    @Override
    public Answer describe(Answer answer, Inspection input, Ordering ordering, Context context) {
        context.checkCancelled();
        Network network = input.network();
        List<String> names = network.nodeAttributes().names();
        int count = answer.partition().count();
        List<String> columns =
                network.points().isPresent() ? network.points().get().columns() : List.of();
        int variables = names.size() + (columns.size() <= MOST_COORDINATES ? columns.size() : 0);
        if (variables == 0 || count < 2) {
            return answer.withFinding(Traits.class, new ByCommunity(Map.of()));
        }
        int[] homes = new int[network.nodeCount()];
        Arrays.fill(homes, Partition.NONE);
        for (int position = 0; position < answer.graph().nodeCount(); position++) {
            homes[ordering.nodeAt(position)] = answer.partition().of(position);
        }
        Partition communities = Partition.fromLabels(homes);
        double level = FALSE_ALARM / count / variables;
        List<List<Contrast>> found = new ArrayList<>(Collections.nCopies(variables, List.of()));
        context.workers()
                .forEach(
                        variables,
                        i -> found.set(
                                i,
                                i < names.size()
                                        ? new Variable(network, names.get(i), communities).contrasts(level)
                                        : coordinate(network, i - names.size(), communities)
                                                .contrasts(level)));
        return answer.withFinding(Traits.class, mostTelling(found));
    }

    private static Measurements coordinate(Network network, int column, Partition communities) {
        Points points = network.points().orElseThrow();
        double[] numbers = new double[network.nodeCount()];
        for (int node = 0; node < numbers.length; node++) {
            numbers[node] = node < points.count() && communities.of(node) != Partition.NONE
                    ? points.value(node, column)
                    : Double.NaN;
        }
        return new Measurements(points.columns().get(column), numbers, communities);
    }

    private static Traits mostTelling(List<List<Contrast>> byAttribute) {
        List<Contrast> all = new ArrayList<>();
        for (List<Contrast> some : byAttribute) {
            all.addAll(some);
        }
        Collections.sort(all);
        Map<Integer, List<Traits.Trait>> traits = new HashMap<>();
        for (Contrast contrast : all) {
            List<Traits.Trait> kept = new ArrayList<>(traits.getOrDefault(contrast.community(), List.of()));
            if (kept.size() < MOST_TRAITS) {
                kept.add(contrast);
                traits.put(contrast.community(), List.copyOf(kept));
            }
        }
        return new ByCommunity(traits);
    }
}
