package org.blockline.exporter.picture.internal.report;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.blockline.exporter.picture.internal.view.Ranking;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Arrangement;
import org.blockline.result.Certainty;
import org.blockline.result.Detection;
import org.blockline.result.Roles;
import org.blockline.result.Stability;

/** The nodes that the report knows by name, along the final ordering. That is all of them, if there is room. */
final class Listing {
    static final int LEAST_CERTAIN = 100;

    private static final int CONFIDENCE_STEPS = 1_000_000;

    private final Arrangement arrangement;
    private final Network network;
    private final int[] nodes;

    /**
     * Chooses the nodes.
     *
     * @param detection its least certain nodes are kept first, and then those with the most links
     */
    Listing(Arrangement arrangement, Optional<Detection> detection, int most) {
        this.arrangement = arrangement;
        this.network = arrangement.input().network();
        Graph graph = arrangement.input().graph();
        int[] order = arrangement.ordering().toArray();
        if (order.length <= most) {
            this.nodes = order;
            return;
        }
        BitSet doubtful = new BitSet();
        detection.ifPresent(found -> {
            IntToDoubleFunction doubt =
                    node -> graph.degree(node) == 0 ? 0 : 2 - found.certainty().confidence(node);
            Arrays.stream(Ranking.best(0, order.length, LEAST_CERTAIN, doubt)).forEach(doubtful::set);
            found.communities().overlaps().keySet().stream().limit(most / 2).forEach(doubtful::set);
        });
        int[] positions = Ranking.best(
                0, order.length, most, at -> doubtful.get(order[at]) ? order.length : graph.degree(order[at]));
        this.nodes = Arrays.stream(positions)
                .sorted()
                .map(position -> order[position])
                .toArray();
    }

    int size() {
        return nodes.length;
    }

    /** The number of nodes in the network. */
    int total() {
        return network.nodeCount();
    }

    int node(int index) {
        return nodes[index];
    }

    /** A label that is the same as the id is left empty. */
    JsonObject names() {
        Packed ids = Packed.texts();
        Packed labels = Packed.texts();
        boolean labelled = false;
        for (int node : nodes) {
            String id = network.id(node);
            String label = network.label(node);
            ids.addText(id);
            labels.addText(label.equals(id) ? "" : label);
            labelled |= !label.equals(id);
        }
        JsonObject json = new JsonObject();
        json.add("ids", ids.toJson());
        if (labelled) {
            json.add("labels", labels.toJson());
        }
        return json;
    }

    JsonObject facts() {
        Graph graph = arrangement.input().graph();
        JsonObject json = new JsonObject();
        json.add("positions", Packed.steps(size(), i -> arrangement.ordering().positionOf(nodes[i])));
        json.add("degrees", Packed.counts(size(), i -> graph.degree(nodes[i])));
        if (graph.twoMode()) {
            json.add("second", Packed.counts(size(), i -> graph.secondMode(nodes[i]) ? 1 : 0));
        }
        return json;
    }

    /** Most nodes are sure, so their doubt packs smaller than their confidence. */
    JsonObject certainty(Detection detection) {
        Certainty certainty = detection.certainty();
        JsonObject json = new JsonObject();
        json.addProperty("steps", CONFIDENCE_STEPS);
        json.add(
                "doubt",
                Packed.counts(
                        size(),
                        i -> CONFIDENCE_STEPS - (int) Math.round(CONFIDENCE_STEPS * certainty.confidence(nodes[i]))));
        json.add("boundary", Packed.counts(size(), i -> certainty.boundary(nodes[i]) ? 1 : 0));
        Packed overlapping = Packed.steps();
        Packed further = Packed.counts();
        for (int i = 0; i < size() && !detection.communities().overlaps().isEmpty(); i++) {
            for (int community : detection.communities().also(nodes[i])) {
                overlapping.addStep(i);
                further.addCount(community);
            }
        }
        json.add("overlapping", overlapping.toJson());
        json.add("further", further.toJson());
        return json;
    }

    /** In millionths, as the tables round them. */
    JsonObject roles(Detection detection) {
        JsonObject json = new JsonObject();
        detection.findings().get(Roles.class).ifPresent(roles -> {
            json.add("participation", millionths(roles::participation));
            json.add("hubScore", millionths(roles::hubScore));
        });
        detection
                .findings()
                .get(Stability.class)
                .ifPresent(stability -> json.add("stayed", millionths(stability::stayed)));
        return json;
    }

    private JsonObject millionths(IntToDoubleFunction ofNode) {
        return Packed.steps(size(), i -> {
            double value = ofNode.applyAsDouble(nodes[i]);
            return (int) Math.copySign((double) Math.round(Math.abs(value) * CONFIDENCE_STEPS), value);
        });
    }

    /** Each listed node's group, or -1. */
    JsonObject groups(Partition partition) {
        return Packed.steps(size(), i -> partition.of(nodes[i]));
    }
}
