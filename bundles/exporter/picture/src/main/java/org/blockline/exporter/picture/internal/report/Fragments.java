package org.blockline.exporter.picture.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.blockline.exporter.picture.internal.canvas.Box;
import org.blockline.exporter.picture.internal.canvas.Markup;
import org.blockline.exporter.picture.internal.canvas.SvgCanvas;
import org.blockline.exporter.picture.internal.figure.Legend;
import org.blockline.exporter.picture.internal.figure.Panel;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.result.Detection;
import org.blockline.result.Recipe;
import org.blockline.result.Tracking;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Numbers;

/** The parts of the page that need no script, as markup. */
final class Fragments {
    static final int MOST_EVENTS = 2000;
    private static final int SWATCH = 11;

    private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");

    private Fragments() {}

    /** One element for each text. */
    static String each(String tag, List<String> texts) {
        return texts.stream()
                .map(text -> "<" + tag + ">" + Markup.escape(text) + "</" + tag + ">\n")
                .collect(Collectors.joining());
    }

    static String chart(Panel panel, double width, double height) {
        SvgCanvas canvas = new SvgCanvas(width, height);
        panel.draw(canvas, new Box(0, 0, width, height));
        String note = panel.note();
        return each("h2", List.of(panel.title()))
                + "<p class=\"note\">" + Markup.escape(Words.capital(note)) + (note.endsWith(".") ? "" : ".") + "</p>"
                + "<div class=\"drawing\">" + canvas.toSvg(panel.title(), width) + "</div>";
    }

    /** The words as a POSIX shell takes them, with none that it would expand or run. */
    static String command(List<String> words) {
        return Markup.escape(words.stream()
                .map(word -> PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ")));
    }

    static String stages(Recipe recipe) {
        List<String> lines =
                new ArrayList<>(List.of("Blockline " + recipe.version() + ", preset " + recipe.preset() + ", seed "
                        + recipe.seed() + ", effort " + recipe.effort().name().toLowerCase(Locale.ROOT)));
        for (Recipe.Step step : recipe.steps()) {
            lines.add(step.kind() + ": " + step.id() + Words.settings(step.settings())
                    + (step.chosen().isEmpty() ? "" : "; chosen by auto: " + String.join(", ", step.chosen())));
        }
        return each("li", lines);
    }

    /** A bar of some length in a space of some width. The page's policy allows no style attribute, so it is a drawing. */
    static String bar(int width, long length, int rgb) {
        return "<svg width=\"" + width + "\" height=\"11\" aria-hidden=\"true\"><rect width=\"" + length
                + "\" height=\"11\" rx=\"2\" fill=\"#"
                + Integer.toHexString(1 << 24 | rgb).substring(1) + "\"/></svg> ";
    }

    /** The entries of a legend that have one colour each. */
    static String key(List<Legend.Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.colours().size() == 1)
                .map(entry -> "<li>"
                        + bar(SWATCH, entry.line() ? 2 : SWATCH, entry.colours().get(0)) + Markup.escape(entry.after())
                        + "</li>")
                .collect(Collectors.joining("", "<ul class=\"key\">", "</ul>"));
    }

    /** A community's colour and number, which select it. */
    static String community(Detection detection, Palette palette, int community) {
        return "<button type=\"button\" class=\"link\" data-community=\"" + community + "\">"
                + bar(SWATCH, SWATCH, palette.rgb(community)) + detection.number(community) + "</button>";
    }

    /** A node's name, which selects it. */
    static String node(Detection detection, int node) {
        return "<button type=\"button\" class=\"link\" data-position=\""
                + detection.arrangement().ordering().positionOf(node) + "\">"
                + Markup.escape(detection.network().label(node)) + "</button>";
    }

    /** A row for each node, with its community, its number of neighbours and a score. */
    static String nodeRows(Detection detection, Palette palette, List<Integer> nodes, IntToDoubleFunction score) {
        return nodes.stream()
                .map(node -> "<tr><td>" + node(detection, node) + "</td><td>"
                        + community(
                                detection,
                                palette,
                                detection.communities().partition().of(node)) + "</td><td>"
                        + Numbers.whole(detection.graph().degree(node)) + "</td><td>"
                        + Words.rounded(score.applyAsDouble(node), 2) + "</td></tr>")
                .collect(Collectors.joining("\n"));
    }

    static String events(Tracking tracking) {
        if (tracking.events().isEmpty()) {
            return "<tr><td colspan=\"4\">No community is born, dies, merges or splits.</td></tr>";
        }
        return tracking.events().stream()
                .limit(MOST_EVENTS)
                .map(event -> event(event, tracking))
                .collect(Collectors.joining("\n"));
    }

    private static String event(Tracking.Event event, Tracking tracking) {
        String label = Markup.escape(tracking.windows().get(event.window()).label());
        return "<tr><td>" + button(label, event.window(), 0) + "</td><td>"
                + event.type().name().toLowerCase(Locale.ROOT) + "</td><td>" + buttons(event.from(), event.window() - 1)
                + "</td><td>" + buttons(event.to(), event.window()) + "</td></tr>";
    }

    private static String buttons(List<Integer> ids, int window) {
        return ids.stream().map(id -> button(id.toString(), window, id)).collect(Collectors.joining(", "));
    }

    private static String button(String markup, int window, int id) {
        return "<button type=\"button\" class=\"link\" data-window=\"" + window + "\" data-id=\"" + id + "\">" + markup
                + "</button>";
    }
}
