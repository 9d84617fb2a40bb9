package org.blockline.exporter.data.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.blockline.model.Blocks;
import org.blockline.model.Cleaning;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.result.Agreement;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.CountRange;
import org.blockline.result.Detection;
import org.blockline.result.Explanation;
import org.blockline.result.Gaps;
import org.blockline.result.Inspection;
import org.blockline.result.Provenance;
import org.blockline.result.Quality;
import org.blockline.result.Recipe;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.support.export.CommunityTables;
import org.blockline.support.export.Credit;

/** The fields of each kind of result. docs/results.md describes them. */
final class ResultJson {
    private final JsonOut json;
    private final Context context;

    ResultJson(JsonOut json, Context context) {
        this.context = context;
        this.json = json;
    }

    void network(Inspection input) throws IOException {
        Network network = input.network();
        Cleaning cleaning = input.graph().cleaning();
        json.name("network").object(() -> {
            json.field("nodes", network.nodeCount());
            json.field("links", input.graph().linkCount());
            json.field("records", network.listedRecordCount());
            json.field("directed", network.directed());
            json.field("weighted", network.weighted() || input.graph().weighted());
            json.field("bipartite", network.twoMode());
            json.field("components", input.components());
            json.field("isolated", input.isolated());
            json.field("repeats", cleaning.repeats());
            json.field("self_loops", cleaning.selfLoops());
            json.field("zero_weights", cleaning.zeroWeights());
            json.field("bad_weights", cleaning.badWeights());
            json.list("node_attributes", network.nodeAttributes().names());
            json.list("link_attributes", network.linkAttributes().names());
            if (network.columns().isPresent()) {
                json.field("columns", network.columns().get());
            }
            MakingJson.network(json, network);
        });
    }

    void arrangement(Arrangement arrangement) throws IOException {
        arrangement(arrangement, arrangement.after());
    }

    private void arrangement(Arrangement arrangement, double own) throws IOException {
        network(arrangement.input());
        run(arrangement.recipe());
        Network network = arrangement.input().network();
        Ordering ordering = arrangement.ordering();
        json.name("ordering").object(() -> {
            json.field("objective", arrangement.objective());
            json.field("before", arrangement.before());
            json.field("after", arrangement.after());
            json.field("own", own);
            json.arrayOnOneLine("nodes", ordering.size(), at -> json.value(network.id(ordering.nodeAt(at))));
            if (network.twoMode()) {
                json.arrayOnOneLine("modes", ordering.size(), at -> json.value(mode(network, ordering.nodeAt(at))));
            }
        });
    }

    void detection(Detection detection) throws IOException {
        Arrangement arrangement = detection.arrangement();
        arrangement(
                arrangement,
                detection
                        .findings()
                        .get(Provenance.class)
                        .map(Provenance::ownValue)
                        .orElse(arrangement.after()));
        communities(detection, detection::number);
        json.records("levels", detection.levels().size(), index -> {
            Partition level = detection.levels().get(index);
            IntUnaryOperator numbers = CommunityTables.numbers(detection, level);
            json.field("count", level.count());
            json.arrayOnOneLine(
                    "community",
                    level.nodeCount(),
                    node -> json.value(level.of(node) == Partition.NONE ? null : numbers.applyAsInt(level.of(node))));
        });
        explanation(detection.explanation());
    }

    /** {@code verdict} has the groups as its communities, but for those without links. */
    void assessment(Assessment assessment, Optional<Detection> verdict) throws IOException {
        network(assessment.input());
        json.field("partition", assessment.judged().origin());
        json.field("count", assessment.judged().partition().count());
        Map<Integer, Integer> byNumber = new HashMap<>();
        if (verdict.isPresent()) {
            Detection detection = verdict.get();
            json.field("evidence", detection.evidence());
            json.list("reasons", Credit.reasons(detection));
            unparted(detection, detection::number);
            run(detection.arrangement().recipe());
            for (int community = 0; community < detection.count(); community++) {
                byNumber.put(detection.number(community), community);
            }
        }
        quality(assessment.quality());
        MakingJson.layers(
                json, assessment.input().network(), assessment.judged().partition());
        json.records("communities", assessment.quality().communities().size(), group -> {
            json.field("id", group + 1);
            json.field("name", assessment.judged().names().get(group));
            CommunitiesJson.figures(json, assessment.quality().communities().get(group));
            Integer community = byNumber.get(group + 1);
            if (community != null) {
                new CommunitiesJson(json, verdict.get(), verdict.get()::number).firmness(community);
            }
        });
    }

    private void unparted(Detection detection, IntUnaryOperator idOf) throws IOException {
        List<List<Integer>> sets =
                detection.findings().get(Gaps.class).map(Gaps::unparted).orElse(List.of());
        json.array("unparted", sets.size(), set -> {
            int[] ids =
                    sets.get(set).stream().mapToInt(idOf::applyAsInt).sorted().toArray();
            json.literal(Arrays.toString(ids));
        });
    }

    void tracking(Tracking tracking) throws IOException {
        json.array(
                "windows",
                tracking.windows().size(),
                index -> window(tracking.windows().get(index)));
        json.records("events", tracking.events().size(), index -> {
            Tracking.Event event = tracking.events().get(index);
            json.field("window", event.window());
            json.field("type", event.type());
            json.list("from", event.from());
            json.list("to", event.to());
        });
        json.records("flows", tracking.flows().size(), index -> {
            Tracking.Flow flow = tracking.flows().get(index);
            json.field("window", flow.window());
            json.field("from", flow.from());
            json.field("to", flow.to());
            json.field("nodes", flow.nodes());
        });
    }

    private void window(Tracking.Window window) throws IOException {
        json.object(() -> {
            json.field("label", window.label());
            json.name("network").objectOnOneLine(() -> {
                json.field("nodes", window.detection().network().nodeCount());
                json.field("links", window.links());
                json.field("records", window.records());
            });
            run(window.detection().arrangement().recipe());
            communities(window.detection(), window.ids()::get);
        });
    }

    private void run(Recipe recipe) throws IOException {
        json.name("run").object(() -> {
            json.field("version", recipe.version());
            json.field("preset", recipe.preset());
            json.field("seed", recipe.seed());
            json.field("effort", recipe.effort());
            json.records("stages", recipe.steps().size(), index -> {
                Recipe.Step step = recipe.steps().get(index);
                json.field("kind", step.kind());
                json.field("id", step.id());
                json.map("settings", step.settings());
                json.list("auto", step.chosen());
            });
        });
    }

    private void communities(Detection detection, IntUnaryOperator idOf) throws IOException {
        json.field("count", detection.count());
        Optional<CountRange> range = detection.findings().get(CountRange.class);
        if (range.isPresent()) {
            json.list("count_range", List.of(range.get().fewest(), range.get().most()));
        }
        json.field("evidence", detection.evidence());
        Optional<Provenance> provenance = detection.findings().get(Provenance.class);
        if (provenance.isPresent()) {
            provenance(provenance.get());
        }
        quality(detection.quality());
        MakingJson.layers(json, detection.network(), detection.communities().partition());
        new CommunitiesJson(json, detection, idOf).write(context);
    }

    private void provenance(Provenance provenance) throws IOException {
        json.list("reasons", provenance.reasons());
        json.field("moved", provenance.moved());
        json.records("amendments", provenance.amendments().size(), index -> {
            Provenance.Amendment amendment = provenance.amendments().get(index);
            json.field("kind", amendment.kind());
            json.field("id", amendment.id());
            json.field("nodes", amendment.nodes());
            json.field("added", amendment.added());
        });
    }

    static int mode(Network network, int node) {
        return network.secondMode(node) ? 2 : 1;
    }

    private void quality(Quality quality) throws IOException {
        json.field("modularity", quality.modularity());
        json.field("description_length", quality.descriptionLength());
        if (quality.agreement().isPresent()) {
            Agreement agreement = quality.agreement().get();
            json.name("truth").objectOnOneLine(() -> {
                json.field("origin", agreement.truth().origin());
                json.field("count", agreement.truth().partition().count());
                json.field("nodes", agreement.nodes());
                json.field("nmi", agreement.nmi());
                json.field("ami", agreement.ami());
                json.field("ari", agreement.ari());
            });
        }
    }

    private void explanation(Explanation explanation) throws IOException {
        Blocks blocks = explanation.blocks();
        json.records("blocks", blocks.count(), block -> {
            json.field("first", blocks.start(block) + 1);
            json.field("last", blocks.end(block));
            if (block < explanation.airtightness().size()) {
                json.field("d_strong", explanation.airtightness().get(block).strong());
                json.field("d_weak", explanation.airtightness().get(block).weak());
            }
        });
        json.records("trials", explanation.trials().size(), index -> {
            Explanation.Trial trial = explanation.trials().get(index);
            json.map("settings", trial.settings());
            json.field("count", trial.count());
            json.field("description_length", trial.descriptionLength());
        });
    }
}
