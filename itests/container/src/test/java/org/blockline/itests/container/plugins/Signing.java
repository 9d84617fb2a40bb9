package org.blockline.itests.container.plugins;

import java.util.List;
import java.util.Map;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.BlockModel;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.stage.Context;
import org.blockline.transform.Transform;

/**
 * A stage of any of six kinds that signs its work with a warning such as "filter 3", for version 3 of its bundle. As
 * an objective its value is the version. The others find the two cliques that the loader makes.
 */
public final class Signing implements GraphLoader, Transform, Objective, Optimizer, BlockFilter, CommunityExtractor {
    public static final String ID = "signing";

    private final int version;

    public Signing(Map<String, Object> properties) {
        version = (Integer) properties.get("version");
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Signs its work.";
    }

    @Override
    public List<String> suffixes() {
        return List.of(ID);
    }

    @Override
    public Match recognize(Source source) {
        return source.name().endsWith(ID) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) {
        context.warn("loader " + version);
        return TwoCliques.network();
    }

    @Override
    public Network apply(Network network, Context context) {
        context.warn("transform " + version);
        return network;
    }

    @Override
    public double value(Graph graph, Ordering ordering, Context context) {
        return version;
    }

    @Override
    public Ordering optimize(Graph graph, Objective objective, Context context) {
        context.warn("optimizer " + version);
        int[] nodes = new int[graph.nodeCount()];
        // Brings this bundle's code onto pool threads, which must not keep it.
        context.workers().forEach(nodes.length, node -> nodes[node] = node);
        return Ordering.of(nodes);
    }

    @Override
    public BlockModel apply(BlockModel model, Context context) {
        context.warn("filter " + version);
        return model;
    }

    @Override
    public Communities extract(Graph ordered, Blocks blocks, Context context) {
        context.warn("extractor " + version);
        return Communities.of(TwoCliques.partition());
    }
}
