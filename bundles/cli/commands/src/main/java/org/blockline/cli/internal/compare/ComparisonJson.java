package org.blockline.cli.internal.compare;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;

/** A comparison for programs, with every run. */
public final class ComparisonJson {
    private static final int FORMAT = 1;

    private final Experiment experiment;
    private final Standings standings;
    private final List<Figure> figures;
    private final boolean several;

    private ComparisonJson(Experiment experiment) {
        this.experiment = experiment;
        this.standings = new Standings(experiment);
        this.figures = experiment.figures();
        this.several = experiment.subjects().size() > 1;
    }

    public static String of(Experiment experiment) {
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(new ComparisonJson(experiment).root())
                + "\n";
    }

    private JsonObject root() {
        JsonObject root = new JsonObject();
        root.addProperty("format", FORMAT);
        if (several) {
            root.add("networks", array(experiment.subjects(), ComparisonJson::network));
            root.add("methods", array(experiment.methods(), this::method));
        } else {
            root.add("network", network(experiment.subjects().get(0)));
        }
        root.add("rows", array(experiment.rows(), this::row));
        JsonArray warnings = new JsonArray();
        experiment.warnings().forEach(warnings::add);
        root.add("warnings", warnings);
        return root;
    }

    private static JsonObject network(Subject subject) {
        JsonObject network = new JsonObject();
        network.addProperty("file", subject.file());
        network.addProperty("nodes", subject.nodes());
        network.addProperty("links", subject.links());
        return network;
    }

    private static JsonObject named(Variant variant) {
        JsonObject object = new JsonObject();
        object.addProperty("method", variant.name());
        variant.choices().forEach(object::addProperty);
        return object;
    }

    private JsonObject method(Method method) {
        JsonObject object = named(method.variant());
        for (Figure figure : figures) {
            JsonObject overall = new JsonObject();
            standings.mean(method, figure).ifPresent(mean -> addFinite(overall, "mean", mean));
            standings.meanRank(method, figure).ifPresent(rank -> overall.addProperty("rank", rank));
            object.add(figure.column(), overall);
        }
        return object;
    }

    private JsonObject row(Row row) {
        JsonObject object = named(row.variant());
        object.addProperty("network", row.subject().file());
        object.addProperty("partitioner", row.partitioner());
        if (row.failure().isPresent()) {
            object.addProperty("failure", row.failure().get().getMessage());
            return object;
        }
        object.addProperty("objective_id", row.objective());
        for (Figure figure : figures) {
            row.spread(figure).ifPresent(spread -> {
                JsonObject overSeeds = new JsonObject();
                addFinite(overSeeds, "mean", spread.mean());
                addFinite(overSeeds, "sd", spread.deviation());
                addFinite(overSeeds, "min", spread.min());
                addFinite(overSeeds, "max", spread.max());
                if (several) {
                    standings.rank(row, figure).ifPresent(rank -> overSeeds.addProperty("rank", rank));
                }
                object.add(figure.column(), overSeeds);
            });
        }
        object.addProperty("overruled", row.overrulings().size());
        object.add("runs", array(row.runs(), ComparisonJson::run));
        return object;
    }

    private static JsonObject run(Run run) {
        JsonObject object = new JsonObject();
        object.addProperty("seed", run.recipe().seed());
        run.figures().forEach((figure, value) -> addFinite(object, figure.column(), value));
        return object;
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> element) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(element.apply(item)));
        return array;
    }

    private static void addFinite(JsonObject object, String name, double value) {
        if (Double.isFinite(value)) {
            object.addProperty(name, value);
        }
    }
}
