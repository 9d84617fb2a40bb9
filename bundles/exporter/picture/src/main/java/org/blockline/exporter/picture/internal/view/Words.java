package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** Findings as the figure and the report put them, and numbers with the signs of print. */
public final class Words {
    private Words() {}

    public static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** A score such as WQ or modularity: four decimals, as the paper gives them, and fewer as it grows. */
    public static String score(double value) {
        double size = Math.abs(value);
        return size < 1000 ? typeset(Numbers.fixed(value, size < 10 ? 4 : 2)) : rounded(value, 6);
    }

    /** To so many significant digits. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value) ? typeset(Numbers.rounded(value, digits)) : "undefined";
    }

    /** Short enough for the tick of an axis. */
    public static String tick(double value) {
        double size = Math.abs(value);
        if (size >= 1e6 && size < 1e12) {
            return size < 1e9 ? rounded(value / 1e6, 5) + "M" : rounded(value / 1e9, 5) + "G";
        }
        return size >= 1e4 && size < 1e6 ? rounded(value / 1e3, 5) + "k" : rounded(value, 5);
    }

    private static String typeset(String number) {
        return number.replace('-', '−').replace('E', 'e');
    }

    public static String objective(Arrangement arrangement) {
        return arrangement.objective().equals("wq") ? "WQ" : arrangement.objective();
    }

    /** The network's name, without the folders of a path. */
    public static String name(Network network) {
        String name = network.name().substring(network.name().lastIndexOf('/') + 1);
        return name.isBlank() ? "The network" : name;
    }

    /** What the objective's figures mean. */
    public static String objectiveMeaning(Arrangement arrangement) {
        return objective(arrangement) + " measures how far the links lie from the diagonal; lower is better";
    }

    public static String size(Inspection input) {
        return size(input, input.graph().linkCount());
    }

    /** For a graph that may hold only a sample of its links. */
    public static String size(Inspection input, int linkCount) {
        Graph graph = input.graph();
        String kind = (graph.directed() ? "directed, " : "") + (graph.weighted() ? "weighted, " : "");
        String links = kind.isEmpty() ? "link" : kind.substring(0, kind.length() - 2) + " link";
        return Modes.of(input.network()).total() + ", " + Wording.count(linkCount, links)
                + (input.network().points().isPresent() ? " made from them" : "");
    }

    /** What a result is about and what was found, as a title. */
    public static String headline(Result result) {
        if (result instanceof Detection detection) {
            return name(detection.network()) + ": " + VerdictWords.headline(detection);
        }
        if (result instanceof Arrangement arrangement) {
            return name(arrangement.input().network()) + ": the block model";
        }
        return "Communities over " + Wording.count(((Tracking) result).windows().size(), "window");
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
                    return Wording.count(
                            tracking.events().stream()
                                    .filter(event -> event.type() == change)
                                    .count(),
                            name);
                })
                .collect(Collectors.joining(", "));
    }
}
