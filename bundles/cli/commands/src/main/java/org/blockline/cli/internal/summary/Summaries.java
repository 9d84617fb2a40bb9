package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.Cleaning;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.result.Agreement;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Quality;
import org.blockline.result.Review;
import org.blockline.result.Stability;
import org.blockline.support.export.Trust;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The summaries of an inspection, an arrangement and a review, and the lines that all summaries share. */
public final class Summaries {
    /** The most rows of a table, so that a summary fits a screen or two. */
    static final int MOST_ROWS = 15;

    private static final int NODES_AT_EACH_END = 5;

    private Summaries() {}

    /** The line that says which network this is. */
    public static String headline(Inspection input) {
        Graph graph = input.graph();
        return Text.harmless(input.network().name()) + ": " + Wording.count(graph.nodeCount(), "node") + ", "
                + Wording.count(graph.linkCount(), "link") + (graph.directed() ? ", directed" : "")
                + (graph.weighted() ? ", weighted" : "") + (graph.twoMode() ? ", two-mode" : "") + "\n"
                + input.network()
                        .columns()
                        .map(columns -> "Links " + Text.harmless(columns) + "\n")
                        .orElse("")
                + Making.lines(input.network());
    }

    public static String objectiveName(String id) {
        return id.equals("wq") ? "WQ" : id;
    }

    public static String of(Inspection input, int width) {
        Network network = input.network();
        Graph graph = input.graph();
        Cleaning cleaning = graph.cleaning();
        Table table = Table.wrapping(width)
                .row(
                        network.transformations().isEmpty() ? "Records in the file" : "Records made",
                        Numbers.whole(network.listedRecordCount()))
                .row("Repeats merged", Numbers.whole(cleaning.repeats()))
                .row("Self-loops dropped", Numbers.whole(cleaning.selfLoops()));
        if (network.weighted()) {
            table.row("Zero weights dropped", Numbers.whole(cleaning.zeroWeights()))
                    .row("Unusable weights", Numbers.whole(cleaning.badWeights()))
                    .row("Total weight", Numbers.figure(graph.totalWeight() * graph.weightUnit()));
        }
        table.row("Connected pieces", Numbers.whole(input.components()))
                .row("Nodes without links", Numbers.whole(input.isolated()));
        if (graph.twoMode()) {
            long columns = IntStream.range(0, graph.nodeCount())
                    .filter(graph::secondMode)
                    .count();
            table.row(
                    "Modes",
                    Wording.count(graph.nodeCount() - columns, "row") + ", " + Wording.count(columns, "column"));
        }
        if (graph.nodeCount() > 0) {
            table.row(
                    "First nodes", labels(network, Ordering.identity(Math.min(NODES_AT_EACH_END, graph.nodeCount()))));
        }
        network.points().ifPresent(points -> names(table, "Coordinates", points.columns()));
        names(table, "Node attributes", network.nodeAttributes().names());
        names(table, "Link attributes", network.linkAttributes().names());
        return headline(input) + "\n" + table;
    }

    private static void names(Table table, String term, List<String> names) {
        if (!names.isEmpty()) {
            String shown = names.stream().limit(MOST_ROWS).map(Text::name).collect(Collectors.joining(", "));
            table.row(term, shown + (names.size() > MOST_ROWS ? " and " + (names.size() - MOST_ROWS) + " more" : ""));
        }
    }

    public static String of(Arrangement arrangement, int width) {
        Table table = Table.wrapping(width);
        objective(table, arrangement, OptionalDouble.empty());
        table.row("Order", labels(arrangement.input().network(), arrangement.ordering()));
        return headline(arrangement.input()) + "\n" + table;
    }

    /** The first and last nodes of an order. */
    private static String labels(Network network, Ordering ordering) {
        List<String> labels = new ArrayList<>();
        for (int position = 0; position < ordering.size(); position++) {
            if (position < NODES_AT_EACH_END || position >= ordering.size() - NODES_AT_EACH_END) {
                labels.add(Text.name(network.label(ordering.nodeAt(position))));
            } else if (position == NODES_AT_EACH_END) {
                labels.add("...");
            }
        }
        return String.join(", ", labels);
    }

    public static String of(Review review, int width) {
        Assessment assessment = review.assessment();
        Detection verdict = review.detection();
        Groups judged = assessment.judged();
        Quality quality = assessment.quality();
        Map<Integer, String> stabilities = new HashMap<>();
        verdict.findings().get(Stability.class).ifPresent(stability -> {
            for (int community = 0; community < verdict.count(); community++) {
                stabilities.put(verdict.number(community) - 1, Numbers.fixed(stability.of(community), 2));
            }
        });
        Table groups = new Table("lrrrrr", width).row("group", "size", "stability", "inside", "outside", "conductance");
        List<Integer> shown = largest(judged.partition());
        for (int group : shown) {
            Quality.Community figures = quality.communities().get(group);
            groups.row(
                    Text.name(judged.names().get(group)),
                    Numbers.whole(figures.size()),
                    stabilities.getOrDefault(group, ""),
                    Numbers.figure(figures.inside()),
                    Numbers.figure(figures.outside()),
                    Numbers.fixed(figures.conductance(), 3));
        }
        Table table = Table.wrapping(width);
        modularity(table, assessment.input().graph(), quality);
        table.row("Description length", descriptionLength(quality));
        double conductance = quality.communities().stream()
                .mapToDouble(Quality.Community::conductance)
                .average()
                .orElse(0);
        table.row("Conductance", Numbers.fixed(conductance, 4) + " on average; lower is better");
        Making.layers(table, assessment.input().network(), judged.partition());
        agreement(table, quality);
        return headline(assessment.input()) + "\n"
                + Text.paragraph(
                        Wording.count(judged.partition().count(), "group") + " from " + judged.origin() + ". "
                                + Text.harmless(Trust.evidence(verdict)),
                        width)
                + "\n" + groups + rest(judged.partition(), shown) + "\n" + table;
    }

    static String descriptionLength(Quality quality) {
        double nats = quality.descriptionLength();
        return Math.abs(nats) < 1e-9
                ? "the same as with one community"
                : Numbers.figure(Math.abs(nats)) + " nats " + (nats < 0 ? "shorter" : "longer")
                        + " than with one community";
    }

    /** All groups in their order if they fit a table, or else the largest by falling size. */
    static List<Integer> largest(Partition partition) {
        List<Integer> groups = new ArrayList<>();
        for (int group = 0; group < partition.count(); group++) {
            groups.add(group);
        }
        if (groups.size() <= MOST_ROWS) {
            return groups;
        }
        groups.sort(Comparator.comparingInt(group -> -partition.size(group)));
        return groups.subList(0, MOST_ROWS * 2 / 3);
    }

    /** The line for the groups that a table leaves out. */
    static String rest(Partition partition, List<Integer> shown) {
        if (shown.size() == partition.count()) {
            return "";
        }
        IntSummaryStatistics sizes = IntStream.range(0, partition.count())
                .filter(group -> !shown.contains(group))
                .map(partition::size)
                .summaryStatistics();
        return "  and " + Numbers.whole(sizes.getCount()) + " more, of "
                + (sizes.getMin() < sizes.getMax() ? Numbers.whole(sizes.getMin()) + " to " : "")
                + Wording.count(sizes.getMax(), "node") + "\n";
    }

    /** {@code own} is the optimizer's value, where regrouping changed it. */
    static void objective(Table table, Arrangement arrangement, OptionalDouble own) {
        String after = Numbers.figure(arrangement.after());
        String ordered = own.isPresent() ? Numbers.figure(own.getAsDouble()) : after;
        table.row(
                objectiveName(arrangement.objective()),
                Numbers.figure(arrangement.before()) + " in file order, " + ordered + " after ordering"
                        + (ordered.equals(after) ? "" : ", " + after + " regrouped by community"));
    }

    static void modularity(Table table, Graph graph, Quality quality) {
        String form = graph.directed() ? " (directed)" : "";
        table.row("Modularity", Numbers.fixed(quality.modularity(), 4) + (graph.twoMode() ? " (Barber's)" : form));
    }

    static void agreement(Table table, Quality quality) {
        if (quality.agreement().isPresent()) {
            Agreement agreement = quality.agreement().get();
            table.row(
                    "Agreement",
                    "NMI " + Numbers.fixed(agreement.nmi(), 4) + ", AMI " + Numbers.fixed(agreement.ami(), 4) + ", ARI "
                            + Numbers.fixed(agreement.ari(), 4) + " with the "
                            + Wording.count(agreement.truth().partition().count(), "group") + " of "
                            + agreement.truth().origin());
        }
    }
}
