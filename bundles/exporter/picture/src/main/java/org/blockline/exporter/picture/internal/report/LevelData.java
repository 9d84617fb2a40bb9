package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.blockline.exporter.picture.internal.view.Level;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.exporter.picture.internal.view.Words;
import org.blockline.model.Graph;
import org.blockline.model.Partition;

/** A level of the hierarchy for the script: who is in which community, and each community's figures. */
final class LevelData {
    private static final int NEIGHBOURS = 5;

    private LevelData() {}

    /**
     * The level as JSON.
     *
     * @param neighbourLists how many of the largest communities get their closest neighbours
     */
    static JsonObject of(Level level, Matrix matrix, Listing listing, IntUnaryOperator colours, int neighbourLists) {
        Partition partition = level.partition();
        Graph between = level.between();
        int count = partition.count();
        JsonObject json = new JsonObject();
        json.addProperty("count", count);
        json.addProperty("modularity", Words.score(level.modularity()));
        json.addProperty("totalVolume", 2 * between.totalWeight());
        json.add("community", listing.groups(partition));
        json.add("outlines", MatrixData.outlines(matrix, partition, colours));
        json.add("sizes", Packed.counts(count, partition::size));
        json.add("inside", Packed.floats(count, level::inside));
        json.add("outside", Packed.floats(count, level::outside));
        addNeighbours(json, level, neighbourLists);
        return json;
    }

    private static void addNeighbours(JsonObject json, Level level, int lists) {
        Graph between = level.between();
        Packed owners = Packed.steps();
        Packed neighbours = Packed.counts();
        Packed weights = Packed.floats();
        int[] largest = Ranking.best(0, between.nodeCount(), lists, level.partition()::size);
        Arrays.sort(largest);
        for (int community : largest) {
            for (int slot :
                    Ranking.best(between.start(community), between.end(community), NEIGHBOURS, between::weight)) {
                owners.addStep(community);
                neighbours.addCount(between.neighbour(slot));
                weights.addFloat(between.weight(slot));
            }
        }
        json.add("tieOwners", owners.toJson());
        json.add("tieNeighbours", neighbours.toJson());
        json.add("tieWeights", weights.toJson());
    }
}
