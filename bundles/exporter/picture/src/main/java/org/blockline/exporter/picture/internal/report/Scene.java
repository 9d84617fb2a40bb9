package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.figure.MatchingColours;
import org.blockline.exporter.picture.internal.figure.Panels;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Workers;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Roles;
import org.blockline.result.Stability;
import org.blockline.result.Tracking;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.Credit;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.Table;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** All that the script can explore of one network: the whole of a detection or an arrangement, or one window. */
final class Scene {
    /** File order is mostly noise, which a smaller sample shows as well. */
    private static final double INTEREST_OF_FILE_ORDER = 0.35;

    private static final double INTEREST_OF_STRONG_MODEL = 0.6;

    private final Arrangement arrangement;
    private final OptionalDouble ownValue;
    private final Allowance allowance;
    private final Workers workers;
    private final Listing listing;
    private final Matrix blockModel;
    private final TextColumns texts;

    /** The columns of the download that download.js works out from the other parts. */
    private final Set<String> derived = new HashSet<>(Set.of("node", "label", "position"));

    private final Map<String, Supplier<JsonElement>> parts = new LinkedHashMap<>();
    private final JsonObject json = new JsonObject();
    private final List<String> omissions = new ArrayList<>();

    private Scene(Arrangement arrangement, Optional<Detection> detection, Allowance allowance, Workers workers) {
        this.arrangement = arrangement;
        this.ownValue = detection.map(Credit::ownValue).orElse(OptionalDouble.empty());
        this.allowance = allowance;
        this.workers = workers;
        this.listing = new Listing(
                arrangement, detection, allowance.nodes(arrangement.input().network()));
        this.blockModel = Matrix.blockModel(arrangement);
        this.texts = new TextColumns(listing, allowance.valueLetters());
        Network network = arrangement.input().network();
        json.addProperty("name", Words.name(network));
        json.addProperty("objective", Words.objectiveMeaning(arrangement));
        JsonArray modes = new JsonArray();
        Modes.of(network).nouns().forEach(modes::add);
        json.add("modes", modes);
        json.addProperty("twoMode", blockModel.twoMode());
        json.addProperty("weighted", blockModel.weighted());
        json.addProperty("complete", listing.size() == listing.total());
        parts.put("names", listing::names);
        parts.put("facts", listing::facts);
        detection.ifPresent(this::addScores);
        if (blockModel.twoMode()) {
            derived.add("mode");
        }
        addMatrix(Panels.BLOCK, blockModel, 1);
        if (listing.size() < listing.total()) {
            omissions.add(
                    "Names, search, member lists and the download cover " + Numbers.whole(listing.size()) + " of the "
                            + Numbers.whole(listing.total())
                            + " nodes: the least certain, the overlapping and the best connected. Write a CSV file to get them all.");
        }
    }

    static Scene of(Arrangement arrangement, AttributeData attributes, Allowance allowance, Workers workers) {
        Scene scene = new Scene(arrangement, Optional.empty(), allowance, workers);
        scene.addMatrix(Panels.FILE, Matrix.inFileOrder(arrangement), INTEREST_OF_FILE_ORDER);
        scene.addValues(NodeTables.of(arrangement), attributes);
        return scene.packed();
    }

    /** The levels come from coarse to fine. */
    static Scene of(
            Detection detection,
            Supplier<List<Level>> levels,
            AttributeData attributes,
            Allowance allowance,
            Workers workers) {
        Arrangement arrangement = detection.arrangement();
        Scene scene = new Scene(arrangement, Optional.of(detection), allowance, workers);

        scene.addMatrix(Panels.FILE, Matrix.inFileOrder(arrangement), INTEREST_OF_FILE_ORDER);
        if (detection.explanation().model().filtered()) {
            Matrix strong = Matrix.strongBlockModel(detection.explanation());
            int[] colours = MatchingColours.ofBlocks(detection, Palette.of(detection));
            scene.addMatrix(Panels.STRONG, strong, INTEREST_OF_STRONG_MODEL);
            scene.parts.put(
                    "blocks",
                    () -> MatrixData.outlines(
                            strong, Matrix.blocksOf(detection.explanation()), block -> colours[block]));
        }
        scene.addLevels(
                detection,
                detection.levels(),
                levels,
                detection::number,
                partition -> Palette.of(partition, arrangement.ordering())::rgb);

        detection.quality().agreement().ifPresent(agreement -> scene.addKnown(agreement.truth(), detection));
        scene.addValues(NodeTables.of(detection), attributes);
        return scene.packed();
    }

    static Scene of(
            Tracking.Window window,
            Table table,
            Palette palette,
            AttributeData attributes,
            Allowance allowance,
            Workers workers) {
        Detection detection = window.detection();
        Scene scene = new Scene(detection.arrangement(), Optional.of(detection), allowance, workers);
        scene.addLevels(
                detection,
                List.of(detection.communities().partition()),
                () -> List.of(Level.ofAnswer(detection, workers)),
                window.ids()::get,
                partition -> community -> palette.rgb(window.ids().get(community) - 1));
        scene.json.addProperty("label", window.label());
        scene.json.addProperty(
                "summary",
                VerdictWords.count(detection) + ", " + VerdictWords.evidence(detection) + "; "
                        + Words.size(detection.arrangement().input(), window.links()));
        scene.derived.addAll(Set.of("window", "window_label"));
        scene.addValues(table, attributes);
        scene.packed();
        if (window.links() > detection.graph().linkCount()) {
            scene.ownSample(window);
        }
        return scene;
    }

    /** A large window has kept only a sample of its links. */
    private void ownSample(Tracking.Window window) {
        double thinning = (double) window.links() / window.detection().graph().linkCount();
        JsonObject matrix = json.getAsJsonObject(Panels.BLOCK);
        matrix.addProperty("stride", thinning * matrix.get("stride").getAsInt());
        LevelData.correct(
                json.getAsJsonArray("levels").get(0).getAsJsonObject(),
                window.detection().quality());
        json.addProperty("sampled", true);
        omissions.add("Only one link in " + Words.rounded(thinning, 2)
                + " was kept of this window. The picture and the closest neighbours come from those.");
    }

    private void addMatrix(String name, Matrix matrix, double interest) {
        int stride = allowance.stride(matrix, interest);
        if (stride > 1) {
            omissions.add(
                    Panels.title(name) + ": the picture is drawn from one link in " + Numbers.whole(stride) + ".");
        }
        parts.put(name, () -> {
            JsonObject data = MatrixData.of(matrix, stride, listing, workers);
            data.addProperty("note", Panels.note(name, arrangement, ownValue));
            return data;
        });
    }

    /** The answer has the allowance of one level. All the others share half as much, so more levels do not take more room. */
    private void addLevels(
            Detection detection,
            List<Partition> partitions,
            Supplier<List<Level>> levels,
            IntUnaryOperator numbers,
            Function<Partition, IntUnaryOperator> colours) {
        int answer = partitions.indexOf(detection.communities().partition());
        int kept = allowance.levels(partitions, answer);
        IntUnaryOperator lists = index -> allowance.neighbourLists() / (index == answer ? 1 : 2 * (kept - 1));
        json.addProperty("answer", answer);
        for (int level = 1; partitions.size() > 1 && level <= kept; level++) {
            derived.add("level_" + level);
        }
        if (kept < partitions.size()) {
            omissions.add("The levels from " + (kept + 1) + " on, with "
                    + VerdictWords.count(detection, partitions.get(kept))
                    + " or more, are left out. The CSV file has them.");
        }
        if (IntStream.range(0, kept).anyMatch(index -> partitions.get(index).count() > lists.applyAsInt(index))) {
            omissions.add("Only the largest communities of a level have their closest neighbours and traits listed.");
        }
        parts.put("levels", () -> {
            JsonArray array = new JsonArray();
            for (Level level : levels.get().subList(0, kept)) {
                workers.checkCancelled();
                JsonObject data = LevelData.of(
                        level, blockModel, listing, colours.apply(level.partition()), lists.applyAsInt(array.size()));
                LevelData.name(data, detection, level.partition());
                array.add(data);
            }
            LevelData.describe(array.get(answer).getAsJsonObject(), detection, numbers, lists.applyAsInt(answer));
            return array;
        });
    }

    private void addScores(Detection detection) {
        parts.put("certainty", () -> listing.certainty(detection));
        derived.addAll(Set.of("community", "confidence", "boundary", "also"));
        if (allowance.roles(listing.size())) {
            parts.put("roles", () -> listing.roles(detection));
            detection.findings().get(Roles.class).ifPresent(roles -> derived.addAll(Set.of("participation", "hub_z")));
            detection.findings().get(Stability.class).ifPresent(stability -> derived.add("stayed"));
        } else {
            omissions.add("The scores of single nodes as bridges and hubs are left out. The CSV file has them.");
        }
    }

    /** It comes last, when it is known which of the table's columns the scene has already. */
    private void addValues(Table table, AttributeData attributes) {
        int most = allowance.attributes(listing.size());
        if (most < attributes.count()) {
            omissions.add("The nodes can be coloured by " + most + " of the "
                    + Wording.count(attributes.count(), "attribute") + ".");
        }
        parts.put("values", () -> {
            JsonObject values = new JsonObject();
            JsonArray columns = texts.addTable(table, derived);
            values.add("columns", columns);
            values.addProperty("allColumns", columns.size() == table.columns().size());
            values.add("attributes", attributes.of(arrangement.input().network(), most, listing, texts, workers));
            values.add("texts", texts.toJson());
            return values;
        });
    }

    private void addKnown(Groups truth, Detection detection) {
        parts.put("known", () -> {
            int[] colours = MatchingColours.ofKnown(
                    truth.partition(), detection.communities().partition(), Palette.of(detection));
            JsonObject known = new JsonObject();
            known.add("group", listing.groups(truth.partition()));
            known.add("names", Packed.texts(colours.length, truth.names()::get));
            known.add("colours", Packed.counts(colours.length, group -> colours[group]));
            return known;
        });
    }

    /** Packing is most of the work of a large report, so the parts are packed side by side. */
    private Scene packed() {
        List<Map.Entry<String, Supplier<JsonElement>>> tasks = List.copyOf(parts.entrySet());
        JsonElement[] done = new JsonElement[tasks.size()];
        workers.forEach(done.length, i -> done[i] = tasks.get(i).getValue().get());
        for (int i = 0; i < done.length; i++) {
            json.add(tasks.get(i).getKey(), done[i]);
        }
        if (texts.full()) {
            omissions.add(
                    "Some of the nodes’ own values, and columns of the download, are left out. The CSV file has every column.");
        }
        return this;
    }

    JsonObject json() {
        return json;
    }

    /** What there was no room for, as sentences. */
    List<String> omissions() {
        return omissions;
    }
}
