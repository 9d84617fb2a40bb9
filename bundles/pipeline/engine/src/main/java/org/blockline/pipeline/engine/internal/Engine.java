package org.blockline.pipeline.engine.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.Map;
import java.util.TreeMap;
import org.blockline.analysis.Analysis;
import org.blockline.analysis.Judge;
import org.blockline.blocks.BlockFinder;
import org.blockline.criterion.Criterion;
import org.blockline.exporter.Exporter;
import org.blockline.extractor.CommunityExtractor;
import org.blockline.filter.BlockFilter;
import org.blockline.generator.NetworkGenerator;
import org.blockline.loader.GraphLoader;
import org.blockline.objective.GapObjective;
import org.blockline.objective.Objective;
import org.blockline.optimizer.Optimizer;
import org.blockline.partitioner.Partitioner;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Preset;
import org.blockline.refiner.Refiner;
import org.blockline.transform.Transform;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/**
 * Follows the stages and the site's configuration as they come and go, and publishes a pipeline over them. A plain
 * component that implements {@link GapObjective} is registered under that name alone, hence its own reference.
 */
@Component(configurationPid = Settings.PID)
@Capability(
        namespace = "osgi.service",
        effective = "active",
        attribute = "objectClass:List<String>=\"org.blockline.pipeline.Pipeline\"",
        uses = Pipeline.class)
public final class Engine {
    private final Registry registry;
    private final Publication publication;
    private volatile Map<String, String> site = Map.of();

    @Activate
    public Engine(BundleContext context) {
        this.registry = new Registry(context);
        String version = context.getBundle().getVersion().toString();
        this.publication = new Publication(context, new EnginePipeline(registry::snapshot, () -> site, version));
    }

    @Activate
    void activate(Map<String, Object> properties) {
        configure(properties);
        registry.open();
        publication.open();
    }

    @Modified
    void configure(Map<String, Object> properties) {
        Map<String, String> values = new TreeMap<>();
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            values.put(property.getKey(), String.valueOf(property.getValue()));
        }
        site = values;
    }

    @Deactivate
    void deactivate() {
        publication.close();
        registry.close();
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addLoader(ServiceReference<GraphLoader> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addTransform(ServiceReference<Transform> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addObjective(ServiceReference<Objective> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addGapObjective(ServiceReference<GapObjective> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addOptimizer(ServiceReference<Optimizer> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addFilter(ServiceReference<BlockFilter> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addFinder(ServiceReference<BlockFinder> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addExtractor(ServiceReference<CommunityExtractor> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addRefiner(ServiceReference<Refiner> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addCriterion(ServiceReference<Criterion> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addPartitioner(ServiceReference<Partitioner> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addJudge(ServiceReference<Judge> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addAnalysis(ServiceReference<Analysis> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addPreset(ServiceReference<Preset> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addExporter(ServiceReference<Exporter> stage) {
        registry.add(stage);
    }

    @Reference(cardinality = MULTIPLE, policy = DYNAMIC, unbind = "remove")
    void addGenerator(ServiceReference<NetworkGenerator> stage) {
        registry.add(stage);
    }

    void remove(ServiceReference<?> stage) {
        registry.remove(stage);
    }
}
