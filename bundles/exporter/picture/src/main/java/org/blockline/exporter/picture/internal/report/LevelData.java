package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Modes;
import org.blockline.exporter.picture.internal.view.Noun;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.VerdictWords;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Quality;
import org.blockline.result.Stability;
import org.blockline.support.export.TraitWords;

/** A level of the hierarchy for the script: who is in which community, and each community's figures in the file's unit. */
final class LevelData {
    private LevelData() {}

    /**
     * The level as JSON.
     *
     * @param neighbourLists how many of the largest communities get their closest neighbours
     */
    static JsonObject of(Level level, Matrix matrix, Listing listing, IntUnaryOperator colours, int neighbourLists) {
        Partition partition = level.partition();
        int count = partition.count();
        JsonObject json = new JsonObject();
        json.addProperty("count", count);
        json.addProperty("modularity", Words.score(level.modularity()));
        json.add("community", listing.groups(partition));
        json.add("outlines", MatrixData.outlines(matrix, partition, colours));
        json.add("inside", Packed.floats(count, community -> matrix.unit() * level.inside(community)));
        json.add("outside", Packed.floats(count, community -> matrix.unit() * level.outside(community)));
        Packed owners = Packed.steps();
        Packed neighbours = Packed.counts();
        Packed weights = Packed.floats();
        int[] largest = Ranking.best(0, count, neighbourLists, partition::size);
        Arrays.sort(largest);
        for (int community : largest) {
            for (Level.Tie tie : level.closest(community)) {
                owners.addStep(community);
                neighbours.addCount(tie.other());
                weights.addFloat((float) (matrix.unit() * tie.weight()));
            }
        }
        json.add("tieOwners", owners.toJson());
        json.add("tieNeighbours", neighbours.toJson());
        json.add("tieWeights", weights.toJson());
        return json;
    }

    /** Adds what the level's groups are called, and how many nodes of each mode they have. */
    static void name(JsonObject level, Detection detection, Partition partition) {
        Noun noun = VerdictWords.noun(detection, partition);
        level.addProperty("noun", noun.one());
        level.addProperty("nouns", noun.many());
        level.addProperty("summary", VerdictWords.count(detection, partition));
        Modes modes = Modes.of(detection.network());
        JsonArray sizes = new JsonArray();
        for (int mode = 0; mode < modes.count(); mode++) {
            int[] inMode = modes.sizes(partition, mode);
            sizes.add(Packed.counts(inMode.length, community -> inMode[community]));
        }
        level.add("sizes", sizes);
    }

    /**
     * Adds what is known only of the answer's communities.
     *
     * @param described how many of the largest get their names and traits
     */
    static void describe(JsonObject level, Detection detection, IntUnaryOperator numbers, int described) {
        int count = detection.count();
        BitSet largest = new BitSet();
        Arrays.stream(Ranking.best(0, count, described, detection.communities().partition()::size))
                .forEach(largest::set);
        level.add("numbers", Packed.steps(count, numbers));
        level.add(
                "names",
                Packed.texts(
                        count,
                        community -> largest.get(community)
                                ? detection.name(community).orElse("")
                                : ""));
        level.add(
                "traits",
                Packed.texts(
                        count,
                        community -> largest.get(community)
                                ? detection.traits(community).stream()
                                        .map(TraitWords::inFull)
                                        .collect(Collectors.joining("; "))
                                : ""));
        detection
                .findings()
                .get(Stability.class)
                .ifPresent(stability -> level.add("stability", Packed.floats(count, stability::of)));
    }

    /** Replaces the figures that were measured on a sample of the links by the true ones. */
    static void correct(JsonObject level, Quality quality) {
        List<Quality.Community> communities = quality.communities();
        level.add(
                "inside",
                Packed.floats(
                        communities.size(),
                        community -> communities.get(community).inside()));
        level.add(
                "outside",
                Packed.floats(
                        communities.size(),
                        community -> communities.get(community).outside()));
    }
}
