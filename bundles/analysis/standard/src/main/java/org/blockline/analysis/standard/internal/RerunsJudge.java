package org.blockline.analysis.standard.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.blockline.analysis.Judge;
import org.blockline.cluster.Components;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Reruns;
import org.blockline.criterion.Verdict;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.result.Evidence;
import org.blockline.result.Stability;
import org.blockline.stage.Context;
import org.blockline.support.words.Numbers;
import org.osgi.service.component.annotations.Component;

/** The evidence is strong if the criterion finds that the communities beat chance, and they come back in reruns. */
@Component
public final class RerunsJudge implements Judge {
    /** A piece with this share of the nodes is the network, and the other pieces have no say in its evidence. */
    private static final double DOMINANT = 0.75;

    @Override
    public String id() {
        return "reruns";
    }

    @Override
    public String description() {
        return "Asks whether the communities beat chance, and come back when the links' weights are varied.";
    }

    @Override
    public Answer judge(Answer answer, Ordering ordering, Context context) {
        context.checkCancelled();
        Partition communities = answer.partition();
        if (communities.count() == 0) {
            return answer.withEvidence(Evidence.NONE, List.of());
        }
        Reruns reruns = answer.replicates().isEmpty() && communities.count() > 1
                ? Reruns.of(answer.graph(), communities, context)
                : new Reruns(
                        communities,
                        (communities.count() > 1 ? answer.replicates() : List.of(communities))
                                .stream().map(List::of).toList());
        Stability stability = reruns.finding(ordering);
        Set<String> reasons = new LinkedHashSet<>(answer.reasons());
        Evidence evidence = communities.count() == 1 || (answer.evidence() == Evidence.NONE && !reasons.isEmpty())
                ? Evidence.NONE
                : ofSeveral(answer, stability, reasons, context);
        if (reasons.isEmpty()) {
            reasons.add(
                    answer.evidence() == Evidence.NONE
                            ? "No split that was tried explains the links better than chance does."
                            : "All the nodes are in one.");
        }
        // An earlier stage that gave reasons knows something that the reruns do not.
        boolean doubted = !answer.reasons().isEmpty() && answer.evidence().compareTo(evidence) > 0;
        return answer.withFinding(Stability.class, stability)
                .withEvidence(doubted ? answer.evidence() : evidence, List.copyOf(reasons));
    }

    /** The search takes each piece as if it were alone, so the largest is tested against chance, if it has communities. */
    private static Evidence ofSeveral(Answer answer, Stability stability, Set<String> reasons, Context context) {
        Graph graph = answer.graph();
        Partition communities = answer.partition();
        Partition pieces = Components.of(graph, context.workers());
        int[] largest = Partitions.members(pieces, Components.largestFirst(pieces)[0]);
        Partition ofLargest = Partitions.restricted(communities, largest);
        if (communities.count() == pieces.count() && Partitions.nested(pieces, communities)) {
            reasons.add("They are merely the network's separate pieces.");
        }
        if (ofLargest.count() == 1 && largest.length >= DOMINANT * graph.nodeCount()) {
            reasons.add("The largest piece, with " + Numbers.percent((double) largest.length / graph.nodeCount())
                    + " of the nodes, is one community.");
            return Evidence.WEAK;
        }
        Verdict chance = pieces.count() == 1 || ofLargest.count() == 1
                ? answer.criterion().judge(graph, List.of(communities), context)
                : answer.criterion().judge(graph.induced(largest), List.of(ofLargest), context);
        // A small piece comes back whatever happens, so beside a dominant one it has no say.
        int[] nodes = largest.length >= DOMINANT * graph.nodeCount() ? largest : Partitions.identity(graph.nodeCount());
        double sum = 0;
        for (int node : nodes) {
            sum += stability.of(communities.of(node));
        }
        return worded(chance, sum / nodes.length, reasons);
    }

    private static Evidence worded(Verdict chance, double stability, Set<String> reasons) {
        boolean firm = stability >= Stability.STABLE;
        reasons.addAll(chance.reasons());
        if (chance.reasons().isEmpty()) {
            reasons.add(
                    switch (chance.evidence()) {
                        case STRONG -> "The links keep to them more than chance can explain.";
                        case WEAK -> "Chance could explain the links about as well, but they cannot be ruled out.";
                        case NONE -> "Chance explains the links as well as they do.";
                    });
        }
        // Rounded down, so that the figure never contradicts the word.
        String figure = " when the network is changed a little (mean stability "
                + Numbers.fixed(Math.floor(100 * stability + 1e-9) / 100, 2) + "; from " + Stability.STABLE
                + " is firm).";
        reasons.add((firm ? "They come back" : "Many of their borders move") + figure);
        return chance.evidence() == Evidence.STRONG && !firm ? Evidence.WEAK : chance.evidence();
    }
}
