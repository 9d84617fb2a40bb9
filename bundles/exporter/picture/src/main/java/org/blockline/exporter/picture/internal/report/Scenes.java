package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Tracking;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.Table;
import org.blockline.support.words.Wording;

/** The data of a report, cut down until it fits. */
record Scenes(JsonArray json, List<String> omissions) {
    /** It leaves room for the charts, under 20 MB in all. */
    static final long MOST_BYTES = 16_500_000;

    private static final int MOST_TRIES = 6;

    static Scenes of(Result result, Supplier<List<Level>> levels, long mostBytes, Workers workers) {
        Allowance allowance = new Allowance(1);
        AttributeData attributes = attributes(result);
        Scenes scenes = build(result, levels, attributes, allowance, workers);
        for (int tries = 1; tries < MOST_TRIES && length(scenes.json()) > mostBytes; tries++) {
            allowance = allowance.part(Math.min(0.6, 0.8 * mostBytes / length(scenes.json())));
            scenes = build(result, levels, attributes, allowance, workers);
        }
        return scenes;
    }

    private static AttributeData attributes(Result result) {
        if (result instanceof Arrangement arrangement) {
            return new AttributeData(List.of(arrangement.input().network()), List.of());
        }
        List<Detection> detections = result instanceof Tracking tracking
                ? tracking.windows().stream().map(Tracking.Window::detection).toList()
                : List.of((Detection) result);
        return new AttributeData(detections.stream().map(Detection::network).toList(), detections);
    }

    private static Scenes build(
            Result result,
            Supplier<List<Level>> levels,
            AttributeData attributes,
            Allowance allowance,
            Workers workers) {
        if (result instanceof Tracking tracking) {
            return ofWindows(tracking, attributes, allowance, workers);
        }
        Scene scene = result instanceof Detection detection
                ? Scene.of(detection, levels, attributes, allowance, workers)
                : Scene.of((Arrangement) result, attributes, allowance, workers);
        JsonArray json = new JsonArray();
        json.add(scene.json());
        return new Scenes(json, scene.omissions());
    }

    /** The windows share the allowance by their sizes. */
    private static Scenes ofWindows(Tracking tracking, AttributeData attributes, Allowance allowance, Workers workers) {
        ToDoubleFunction<Tracking.Window> size = window -> 1.0
                + window.detection().graph().nodeCount()
                + window.detection().graph().linkCount();
        double total = tracking.windows().stream().mapToDouble(size).sum();
        Palette palette = Palette.of(tracking);
        JsonArray json = new JsonArray();
        List<Table> tables = NodeTables.of(tracking);
        int reduced = 0;
        for (Tracking.Window window : tracking.windows()) {
            Scene scene = Scene.of(
                    window,
                    tables.get(json.size()),
                    palette,
                    attributes,
                    allowance.part(size.applyAsDouble(window) / total),
                    workers);
            scene.json().addProperty("omissions", String.join(" ", scene.omissions()));
            json.add(scene.json());
            reduced += scene.omissions().isEmpty() ? 0 : 1;
        }
        String omission = "Some links, names or values are left out of " + Wording.count(reduced, "window")
                + ". Each says what, under the slider.";
        return new Scenes(json, reduced == 0 ? List.of() : List.of(omission));
    }

    /** About the length of the JSON text, without making it. */
    private static long length(JsonElement json) {
        if (json.isJsonObject()) {
            return json.getAsJsonObject().entrySet().stream()
                    .mapToLong(entry -> entry.getKey().length() + 8 + length(entry.getValue()))
                    .sum();
        }
        return json.isJsonArray()
                ? json.getAsJsonArray().asList().stream()
                        .mapToLong(Scenes::length)
                        .sum()
                : json.getAsString().length() + 3;
    }
}
