package org.blockline.exporter.picture.internal.report;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Graph;
import org.blockline.model.Layer;
import org.blockline.model.Partition;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Quality;
import org.blockline.result.Result;
import org.blockline.result.Stability;
import org.blockline.result.Tracking;
import org.blockline.support.export.Credit;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The findings in words, as plain sentences. */
final class Answer {
    private static final int MOST_NAMES = 30;

    private Answer() {}

    static List<String> of(Result result) {
        if (result instanceof Detection detection) {
            return ofDetection(detection);
        }
        if (result instanceof Arrangement arrangement) {
            return List.of("The " + Wording.count(arrangement.ordering().size(), "node was", "nodes were")
                    + " ordered so that the links crowd the diagonal. "
                    + Words.objective(arrangement) + " is " + Words.score(arrangement.before()) + " in file order and "
                    + Words.score(arrangement.after())
                    + " in the block model; lower is better.");
        }
        Tracking tracking = (Tracking) result;
        IntSummaryStatistics counts = tracking.windows().stream()
                .mapToInt(window -> window.ids().size())
                .summaryStatistics();
        if (counts.getCount() == 0) {
            return List.of("There are no windows.");
        }
        long strong = tracking.windows().stream()
                .filter(window -> window.detection().evidence() == Evidence.STRONG)
                .count();
        return List.of(
                (counts.getMin() == counts.getMax()
                                ? "Each window has "
                                : "A window has from " + Numbers.whole(counts.getMin()) + " to ")
                        + Words.communities(counts.getMax()) + ". The evidence is strong in " + Numbers.whole(strong)
                        + " of "
                        + Wording.count(counts.getCount(), "window") + ".",
                "Between the windows: " + Words.events(tracking) + ".");
    }

    private static List<String> ofDetection(Detection detection) {
        List<String> sentences = new ArrayList<>();
        if (detection.count() > 1) {
            IntSummaryStatistics sizes = detection.quality().communities().stream()
                    .mapToInt(Quality.Community::size)
                    .summaryStatistics();
            double inside = detection.quality().communities().stream()
                    .mapToDouble(Quality.Community::inside)
                    .sum();
            Graph graph = detection.graph();
            double share = inside / (graph.totalWeight() * graph.weightUnit());
            sentences.add("The network has " + Words.communities(detection.count()) + " of "
                    + (sizes.getMin() == sizes.getMax() ? "" : Numbers.whole(sizes.getMin()) + " to ")
                    + Wording.count(sizes.getMax(), "node") + ". They hold " + Numbers.percent(share) + " of the "
                    + (graph.weighted() ? "weight" : "links") + ", where chance would give them "
                    + Numbers.percent(Math.max(0, share - detection.quality().modularity())) + ".");
        } else {
            sentences.add(
                    detection.count() == 1
                            ? "All the linked nodes are one community."
                            : "No node has a link, so there is no community.");
        }
        sentences.add(evidence(detection));
        detection
                .findings()
                .get(Stability.class)
                .ifPresent(stability ->
                        sentences.add("In " + stability.runs() + " runs on slightly changed copies of the network, "
                                + Numbers.whole(IntStream.range(0, detection.count())
                                        .filter(community -> stability.of(community) >= Stability.STABLE)
                                        .count())
                                + " of " + Words.communities(detection.count()) + " held firm."));
        detection
                .quality()
                .agreement()
                .ifPresent(known -> sentences.add("The match with the "
                        + Wording.count(known.truth().names().size(), "known group", "known groups") + " from “"
                        + known.truth().origin() + "” is " + Words.rounded(known.ami(), 2)
                        + ", where 0 is chance and 1 is perfect."));
        return sentences;
    }

    /** The figures of the method, each with what it means, for those who want them. */
    static List<String> figures(Result result) {
        if (!(result instanceof Detection detection) || detection.count() == 0) {
            return List.of();
        }
        Quality quality = detection.quality();
        double saving = Math.abs(quality.descriptionLength());
        List<String> sentences = new ArrayList<>();
        sentences.add("Modularity is " + Words.score(quality.modularity())
                + ": the share of the links inside communities, less the share that chance would put there.");
        sentences.add("With the communities, the description of the network is "
                + (saving < 1000 ? Words.rounded(saving, 4) : Numbers.whole(Math.round(saving))) + " nats "
                + (quality.descriptionLength() < 0 ? "shorter" : "longer")
                + " than without. A nat is 1.44 bits, and a saving of 10 is odds of 20,000 to 1.");
        quality.agreement()
                .ifPresent(known -> sentences.add("Against the known groups, NMI is " + Words.score(known.nmi())
                        + ", AMI " + Words.score(known.ami()) + " and ARI " + Words.score(known.ari())
                        + ". The match at the top is the AMI."));
        List<String> amendments = Credit.amendments(detection);
        if (!amendments.isEmpty()) {
            sentences.add("The first answer was amended: " + String.join(", ", amendments) + ".");
        }
        sentences.addAll(layers(detection));
        return sentences;
    }

    private static List<String> layers(Detection detection) {
        Partition found = detection.communities().partition();
        List<String> sentences = new ArrayList<>();
        List<String> figures = new ArrayList<>();
        for (Layer layer : detection.network().layers()) {
            if (layer.negative()) {
                sentences.add("Of the negative weight, which was left out, "
                        + Words.rounded(100 * layer.shareBetween(found), 3) + "% lies between communities.");
            } else if (figures.size() < MOST_NAMES) {
                figures.add(Words.score(layer.modularity(found)) + " in “" + layer.name() + "”");
            }
        }
        if (!figures.isEmpty()) {
            boolean all = sentences.size() + figures.size()
                    == detection.network().layers().size();
            sentences.add((all ? "Layer by layer" : "In the first layers") + ", the modularity is "
                    + String.join(", ", figures) + ".");
        }
        return sentences;
    }

    private static String evidence(Detection detection) {
        List<String> reasons = Credit.reasons(detection);
        if (!reasons.isEmpty()) {
            return String.join(" ", reasons) + " There is " + Words.evidence(detection.evidence()) + ".";
        }
        return switch (detection.evidence()) {
            case STRONG ->
                detection.quality().descriptionLength() < 0
                        ? "The evidence is strong: chance cannot explain how closely the links keep to these communities."
                        : "The evidence that the network has communities is strong, but these ones fit it poorly.";
            case WEAK ->
                "The evidence is weak: chance could explain the links about as well, but the network is too small to rule communities out.";
            case NONE ->
                "There is no evidence of communities: chance explains the links as well as any split that was tried.";
        };
    }

    /** How the input was read, and all that was assumed, merged or dropped. */
    static List<String> assumptions(Result result) {
        List<String> sentences = new ArrayList<>();
        Report.arrangement(result)
                .filter(arrangement -> !(result instanceof Tracking))
                .ifPresent(arrangement -> {
                    Graph graph = arrangement.input().graph();
                    sentences.add("It was read as "
                            + (graph.twoMode() ? "a two-mode" : graph.directed() ? "a directed" : "an undirected")
                            + (graph.weighted() ? ", weighted" : ", unweighted") + " network of "
                            + Wording.count(graph.nodeCount(), "node") + " and "
                            + Wording.count(graph.linkCount(), "link") + ".");
                    arrangement
                            .input()
                            .network()
                            .points()
                            .ifPresent(points -> sentences.add("The nodes are points, with the coordinates "
                                    + points.columns().stream()
                                            .limit(MOST_NAMES)
                                            .collect(Collectors.joining(", "))
                                    + (points.dimensions() > MOST_NAMES ? " and more" : "") + "."));
                });
        if (result instanceof Tracking tracking && !tracking.windows().isEmpty()) {
            sentences.add("The windows run from “" + tracking.windows().get(0).label() + "” to “"
                    + tracking.windows().get(tracking.windows().size() - 1).label()
                    + "”. Each has only the nodes that appear in it.");
        }
        sentences.addAll(result.warnings());
        return sentences;
    }
}
