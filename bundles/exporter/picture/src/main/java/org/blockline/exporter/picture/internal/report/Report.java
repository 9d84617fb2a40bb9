package org.blockline.exporter.picture.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.blockline.exporter.picture.internal.canvas.Markup;
import org.blockline.exporter.picture.internal.figure.AlluvialPanel;
import org.blockline.exporter.picture.internal.figure.NetworkPanel;
import org.blockline.exporter.picture.internal.figure.NodePaint;
import org.blockline.exporter.picture.internal.figure.ProfilePanel;
import org.blockline.exporter.picture.internal.figure.ProgressPanel;
import org.blockline.exporter.picture.internal.figure.TrialsPanel;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.Noun;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Recipe;
import org.blockline.result.Result;
import org.blockline.result.Roles;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.Credit;
import org.blockline.support.export.Standouts;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** One page with its styles, script, charts and data. Its security policy lets it run that script and load nothing. */
public final class Report {
    /** Later files use what earlier ones declare. */
    static final List<String> SCRIPTS = List.of(
            "dom.js",
            "unpack.js",
            "scene.js",
            "focus.js",
            "viewport.js",
            "bins.js",
            "pens.js",
            "painter.js",
            "captions.js",
            "matrix.js",
            "details.js",
            "colouring.js",
            "lookup.js",
            "download.js",
            "figure.js",
            "drawing.js",
            "explorer.js",
            "windows.js",
            "main.js");

    private static final double CHART_WIDTH = 440;
    private static final double CHART_HEIGHT = 260;
    private static final double WIDE_CHART = 1080;
    private static final double WINDOW_WIDTH = 40;
    private static final int STANDOUTS = 10;

    private final Result result;
    private final Workers workers;
    private final Set<String> sections = ConcurrentHashMap.newKeySet();
    private final Map<String, String> holes = new ConcurrentHashMap<>();

    private @Nullable List<Level> levels;

    private Report(Result result, Workers workers) {
        this.result = result;
        this.workers = workers;
    }

    public static void write(Result result, OutputStream out, Context context) throws IOException {
        Report report = new Report(result, context.workers());
        report.addSources();
        report.addWords();
        if (result instanceof Detection detection) {
            report.addTables(detection);
        }
        context.progress(0.05);

        context.workers().forEach(2, task -> {
            if (task == 0) {
                report.addData();
            } else {
                report.addCharts();
            }
        });
        context.progress(0.95);
        Template.write(report.sections, report.holes, out);
    }

    /** The arrangement of a result, or of its first window. */
    static Optional<Arrangement> arrangement(Result result) {
        if (result instanceof Tracking tracking) {
            return tracking.windows().stream()
                    .findFirst()
                    .map(window -> window.detection().arrangement());
        }
        return Optional.of(result instanceof Detection detection ? detection.arrangement() : (Arrangement) result);
    }

    /** The data and the charts both need them, and whichever asks first works them out. */
    private synchronized List<Level> levels() {
        if (levels == null) {
            Detection detection = (Detection) result;
            levels = Level.all(detection.graph(), detection.levels(), workers);
        }
        return levels;
    }

    private void addSources() throws IOException {
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(Template.source(name));
        }
        String style = Template.source("report.css");
        holes.put("script", "<script>" + script + "</script>");
        holes.put("style", "<style>" + style + "</style>");
        holes.put("scriptHash", hash(script.toString()));
        holes.put("styleHash", hash(style));
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private void addWords() {
        holes.put("title", Markup.escape(Words.headline(result)));
        holes.put("answer", Fragments.each("p", Answer.of(result)));
        Noun noun = result instanceof Detection detection ? VerdictWords.noun(detection) : Noun.COMMUNITY;
        holes.put("group", noun.one());
        holes.put("Group", Words.capital(noun.one()));
        holes.put("groups", noun.many());
        holes.put("figures", Fragments.each("li", Answer.figures(result)));
        holes.put(
                "notes",
                result.warnings().isEmpty()
                        ? ""
                        : ", with " + Wording.count(result.warnings().size(), "warning"));
        holes.put("assumptions", Fragments.each("li", Answer.assumptions(result)));
        if (result instanceof Tracking) {
            sections.addAll(Set.of("windows", "communities"));
        } else {
            sections.addAll(
                    result instanceof Detection
                            ? Set.of("single", "detection", "communities")
                            : Set.of("single", "ordering"));
        }
        arrangement(result).ifPresent(arrangement -> {
            Recipe recipe = arrangement.recipe();
            holes.put("axes", Markup.escape(Answer.axes(arrangement)));
            sections.add("scenes");
            holes.put("stages", Fragments.stages(recipe));
            holes.put("command", Fragments.command(recipe.command()));
            if (!recipe.command().isEmpty()) {
                sections.add("command");
            }
        });
    }

    private void addTables(Detection detection) {
        Palette palette = Palette.of(detection);
        if (detection.count() > 1) {
            addSection("table", new CommunityTable(detection, palette).markup());
        }
        detection.findings().get(Roles.class).ifPresent(roles -> {
            addSection(
                    "bridges",
                    Fragments.nodeRows(
                            detection, palette, Standouts.bridges(detection, STANDOUTS), roles::participation));
            addSection(
                    "hubs",
                    Fragments.nodeRows(detection, palette, Standouts.hubs(detection, STANDOUTS), roles::hubScore));
        });
    }

    /** A section that has a hole of its own name, and is left out if there is nothing to put in it. */
    private void addSection(String name, String markup) {
        if (!markup.isEmpty()) {
            sections.add(name);
            holes.put(name, markup);
        }
    }

    private void addData() {
        Scenes scenes = Scenes.of(result, this::levels, Scenes.MOST_BYTES, workers);
        List<String> omissions = new ArrayList<>(scenes.omissions());
        if (result instanceof Tracking tracking && tracking.events().size() > Fragments.MOST_EVENTS) {
            omissions.add("The table has the first " + Numbers.whole(Fragments.MOST_EVENTS) + " of "
                    + Numbers.whole(tracking.events().size()) + " events. The JSON has them all.");
        }
        if (!omissions.isEmpty()) {
            sections.add("omissions");
            holes.put("omissions", Fragments.each("li", omissions));
        }
        // In JSON a bracket can only be inside a string, and without one no name can end the element that holds it.
        holes.put("data", scenes.json().toString().replace("<", "\\u003c"));
    }

    private void addCharts() {
        if (result instanceof Tracking tracking) {
            double width = Math.min(
                    8 * WIDE_CHART,
                    Math.max(WIDE_CHART, WINDOW_WIDTH * tracking.windows().size()));
            holes.put("alluvial", Fragments.chart(new AlluvialPanel(tracking), width, 1.5 * CHART_HEIGHT));
            holes.put("events", Fragments.events(tracking));
            return;
        }
        Arrangement ordered = arrangement(result).orElseThrow();
        double reached = Credit.ownValue(result).orElse(ordered.after());
        addSection("progress", Fragments.chart(new ProgressPanel(ordered, reached), CHART_WIDTH, CHART_HEIGHT));
        if (result instanceof Detection detection) {
            Palette palette = Palette.of(detection);
            Supplier<Level> answer = () -> levels().get(
                            detection.levels().indexOf(detection.communities().partition()));
            holes.put(
                    "network",
                    Fragments.chart(
                            NetworkPanel.of(NodePaint.forReport(detection, palette), answer, workers),
                            CHART_WIDTH,
                            CHART_WIDTH * 0.8));
            holes.put("trials", Fragments.chart(new TrialsPanel(detection), CHART_WIDTH, CHART_HEIGHT));
            ProfilePanel profile = new ProfilePanel(detection, palette);
            holes.put(
                    "profile",
                    Fragments.chart(profile, CHART_WIDTH, CHART_WIDTH * 0.7) + Fragments.key(profile.legend()));
        }
    }
}
