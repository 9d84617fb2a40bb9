package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Gaps;
import org.blockline.result.Quality;
import org.blockline.result.Roles;
import org.blockline.result.Stability;
import org.blockline.result.Ties;
import org.blockline.result.Traits;
import org.blockline.stage.Context;
import org.blockline.support.export.Column;
import org.blockline.support.export.CommunityTables;
import org.blockline.support.export.Table;
import org.blockline.support.words.Numbers;

/** The records of a detection's communities, of the ties between them and of its nodes. */
final class CommunitiesJson {
    private final JsonOut json;
    private final Detection detection;
    private final IntUnaryOperator idOf;
    private final Optional<Roles> roles;
    private final Optional<Stability> stability;

    CommunitiesJson(JsonOut json, Detection detection, IntUnaryOperator idOf) {
        this.json = json;
        this.detection = detection;
        this.idOf = idOf;
        this.roles = detection.findings().get(Roles.class);
        this.stability = detection.findings().get(Stability.class);
    }

    void write(Context context) throws IOException {
        int[] communities = CommunityTables.byNumber(detection);
        json.records("communities", communities.length, index -> community(communities[index]));
        Optional<Ties> ties = detection.findings().get(Ties.class);
        if (ties.isPresent()) {
            Table table = CommunityTables.ties(detection, idOf, context);
            json.records("ties", table.rows(), tie -> {
                for (Column column : table.columns()) {
                    json.name(column.name()).literal(String.valueOf(column.at(tie)));
                }
            });
            json.field("ties_omitted", ties.get().total() - table.rows());
        }
        json.records("nodes", detection.network().nodeCount(), this::node);
    }

    static void figures(JsonOut json, Quality.Community community) throws IOException {
        json.field("size", community.size());
        json.field("inside", community.inside());
        json.field("outside", community.outside());
        json.field("conductance", community.conductance());
    }

    private void community(int community) throws IOException {
        json.field("id", idOf.applyAsInt(community));
        figures(json, detection.quality().communities().get(community));
        json.field("name", detection.name(community).orElse(null));
        firmness(community);
        List<String> leaders = new ArrayList<>();
        for (int node : detection.leaders(community)) {
            leaders.add(detection.network().id(node));
        }
        json.list("leaders", leaders);
        List<Traits.Trait> traits = detection.traits(community);
        json.records("traits", traits.size(), index -> {
            Traits.Trait trait = traits.get(index);
            json.field("attribute", trait.attribute());
            json.field("value", trait.value());
            json.field("kind", trait.kind());
            json.field("inside", trait.inside());
            json.field("overall", trait.overall());
        });
    }

    /** The community's stability and gap. */
    void firmness(int community) throws IOException {
        if (stability.isPresent()) {
            json.name("stability").literal(Numbers.share(stability.get().of(community)));
        }
        Optional<Gaps> gaps = detection.findings().get(Gaps.class);
        if (gaps.isPresent()) {
            int neighbour = gaps.get().neighbour(community);
            json.name("gap").literal(Numbers.share(gaps.get().depth(community)));
            json.field("gap_neighbour", neighbour == Partition.NONE ? null : idOf.applyAsInt(neighbour));
        }
    }

    private void node(int node) throws IOException {
        Network network = detection.network();
        int home = detection.communities().partition().of(node);
        List<Integer> also = detection.communities().also(node);
        json.field("id", network.id(node));
        json.field("label", network.label(node));
        json.field("community", home == Partition.NONE ? null : idOf.applyAsInt(home));
        json.array("also", also.size(), index -> json.value(idOf.applyAsInt(also.get(index))));
        json.name("confidence").literal(Numbers.share(detection.certainty().confidence(node)));
        json.field("boundary", detection.certainty().boundary(node));
        json.field("position", detection.arrangement().ordering().positionOf(node) + 1);
        if (network.twoMode()) {
            json.field("mode", ResultJson.mode(network, node));
        }
        if (roles.isPresent()) {
            json.name("participation").literal(Numbers.share(roles.get().participation(node)));
            json.name("hub_z").literal(Numbers.sixPlaces(roles.get().hubScore(node)));
        }
        if (stability.isPresent()) {
            json.name("stayed").literal(Numbers.share(stability.get().stayed(node)));
        }
    }
}
