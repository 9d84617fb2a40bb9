package org.blockline.exporter.picture.internal.view;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Evidence;
import org.blockline.result.Recipe;
import org.blockline.result.Result;
import org.blockline.result.Tracking;

/** Numbers and findings as the figure and the report put them. */
public final class Words {
    private Words() {}

    /** With commas between the thousands. */
    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(Math.abs(number)));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return (number < 0 ? "−" : "") + digits;
    }

    public static String count(long number, String one, String many) {
        return whole(number) + " " + (number == 1 ? one : many);
    }

    public static String communities(int count) {
        return count(count, "community", "communities");
    }

    /** A score such as WQ or modularity: four decimals, as the paper gives them, and fewer as it grows. */
    public static String score(double value) {
        if (!Double.isFinite(value) || Math.abs(value) >= 1000) {
            return rounded(value, 6);
        }
        return signed(BigDecimal.valueOf(value)
                .setScale(Math.abs(value) < 10 ? 4 : 2, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** To so many significant digits. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "undefined";
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        double size = Math.abs(value);
        if (size >= 1e12 || (size > 0 && size < 1e-6)) {
            return signed(number.toString().toLowerCase(Locale.ROOT));
        }
        String plain = number.toPlainString();
        String decimals = plain.contains(".") ? plain.substring(plain.indexOf('.')) : "";
        return (value < 0 ? "−" : "") + whole(number.abs().longValue()) + decimals;
    }

    /** Short enough for the tick of an axis. */
    public static String tick(double value) {
        double size = Math.abs(value);
        if (size >= 1e6 && size < 1e12) {
            return size < 1e9 ? rounded(value / 1e6, 5) + "M" : rounded(value / 1e9, 5) + "G";
        }
        return size >= 1e4 && size < 1e6 ? rounded(value / 1e3, 5) + "k" : rounded(value, 5);
    }

    private static String signed(String number) {
        return number.replace('-', '−');
    }

    public static String objective(Arrangement arrangement) {
        return arrangement.objective().equals("wq") ? "WQ" : arrangement.objective();
    }

    /** The network's name, without the folders of a path. */
    public static String name(Network network) {
        String name = network.name().substring(network.name().lastIndexOf('/') + 1);
        return name.isBlank() ? "The network" : name;
    }

    public static String size(Graph graph) {
        return size(graph, graph.linkCount());
    }

    /** For a graph that may hold only a sample of its links. */
    public static String size(Graph graph, int linkCount) {
        String kind = (graph.directed() ? "directed, " : "") + (graph.weighted() ? "weighted, " : "");
        String links = kind.isEmpty() ? "link" : kind.substring(0, kind.length() - 2) + " link";
        return count(graph.nodeCount(), "node", "nodes")
                + (graph.twoMode() ? " of two modes, " : ", ")
                + count(linkCount, links, links + "s");
    }

    /** What a result is about and what was found, as a title. */
    public static String headline(Result result) {
        if (result instanceof Detection detection) {
            boolean structureless = detection.evidence() == Evidence.NONE && detection.count() <= 1;
            return name(detection.network()) + ": "
                    + (structureless ? "no community structure" : communities(detection.count()));
        }
        if (result instanceof Arrangement arrangement) {
            return name(arrangement.input().network()) + ": the block model";
        }
        return "Communities over " + count(((Tracking) result).windows().size(), "window", "windows");
    }

    public static String evidence(Evidence evidence) {
        return switch (evidence) {
            case STRONG -> "strong evidence";
            case WEAK -> "weak evidence";
            case NONE -> "no evidence";
        };
    }

    /** The filters that ran with their settings, such as "AO (threshold 0.7), RO (threshold 0.25)". */
    public static String filters(Recipe recipe) {
        return recipe.steps().stream()
                .filter(step -> step.kind().equals("filter"))
                .map(step -> (step.id().length() <= 2 ? step.id().toUpperCase(Locale.ROOT) : step.id())
                        + settings(step.settings()))
                .collect(Collectors.joining(", "));
    }

    /** The settings in effect, in brackets after a space, or nothing if the stage has none. */
    public static String settings(Map<String, Object> settings) {
        if (settings.isEmpty()) {
            return "";
        }
        return new TreeMap<>(settings)
                .entrySet().stream()
                        .map(entry -> entry.getKey() + " "
                                + (entry.getValue() instanceof Double value ? rounded(value, 3) : entry.getValue()))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** How many of each kind of event there were. */
    public static String events(Tracking tracking) {
        return Arrays.stream(Tracking.Change.values())
                .map(change -> {
                    String name = change.name().toLowerCase(Locale.ROOT);
                    return count(
                            tracking.events().stream()
                                    .filter(event -> event.type() == change)
                                    .count(),
                            name,
                            name + "s");
                })
                .collect(Collectors.joining(", "));
    }

    /** A share in whole per cent. Only all is 100%, and only none is 0%. */
    public static String percent(double share) {
        return (share > 0 && share < 1 ? Math.max(1, Math.min(99, Math.round(100 * share))) : Math.round(100 * share))
                + "%";
    }
}
