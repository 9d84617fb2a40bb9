package org.blockline.exporter.picture.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Graph;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Transformation;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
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
        List<String> sentences = new ArrayList<>();
        Report.arrangement(result)
                .flatMap(arrangement -> making(arrangement.input().network()))
                .ifPresent(sentences::add);
        if (result instanceof Detection detection) {
            sentences.addAll(ofDetection(detection));
        } else if (result instanceof Arrangement arrangement) {
            sentences.add("The " + Modes.of(arrangement.input().network()).total()
                    + (arrangement.ordering().size() == 1 ? " was" : " were")
                    + " ordered so that the links crowd the diagonal. " + Words.objectiveMeaning(arrangement)
                    + ". It is " + Words.score(arrangement.before()) + " in file order and "
                    + Words.score(arrangement.after()) + " in the block model.");
        } else if (result instanceof Tracking tracking && !tracking.windows().isEmpty()) {
            sentences.add(VerdictWords.sentence(tracking));
            sentences.add("Between the windows: " + Words.events(tracking) + ".");
        } else {
            sentences.add("There are no windows.");
        }
        return sentences;
    }

    /** Every figure is about the links, so the reader must first know if they are not the file's own. */
    private static Optional<String> making(Network network) {
        if (network.transformations().isEmpty()) {
            return Optional.empty();
        }
        String steps = network.transformations().stream()
                .map(step -> step(step, network))
                .collect(Collectors.joining(", then "));
        return Optional.of((network.points().isPresent()
                        ? "The input has points and no links. Blockline made the links by "
                        : "The links are not as the input lists them. Blockline changed them by ")
                + steps + ".");
    }

    private static String step(Transformation step, Network network) {
        Map<String, Object> settings = step.settings();
        if (step.id().equals("neighbours") && network.points().isPresent()) {
            return "joining each point to its " + settings.get("k") + " nearest, by " + settings.get("distance")
                    + " distance in "
                    + Wording.count(
                            network.points().get().dimensions(),
                            Boolean.TRUE.equals(settings.get("standardise"))
                                    ? "standardised coordinate"
                                    : "coordinate");
        }
        return "the transform “" + step.id() + "”" + Words.settings(settings);
    }

    /** What the rows, columns and dots of the matrix are. */
    static String axes(Arrangement arrangement) {
        Modes modes = Modes.of(arrangement.input().network());
        return modes.count() == 2
                ? "Each " + modes.nouns().get(0) + " has a row, each "
                        + modes.nouns().get(1) + " a column, and each dot is a link."
                : "Each " + modes.nouns().get(0) + " has a row and a column, and each dot is a link.";
    }

    private static List<String> ofDetection(Detection detection) {
        List<String> sentences = new ArrayList<>(VerdictWords.sentences(detection));
        detection
                .findings()
                .get(Stability.class)
                .ifPresent(stability ->
                        sentences.add("In " + stability.runs() + " runs on slightly changed copies of the network, "
                                + Numbers.whole(IntStream.range(0, detection.count())
                                        .filter(community -> stability.of(community) >= Stability.STABLE)
                                        .count())
                                + " of " + VerdictWords.count(detection) + " held firm."));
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
                            + Modes.of(arrangement.input().network()).total() + " and "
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
