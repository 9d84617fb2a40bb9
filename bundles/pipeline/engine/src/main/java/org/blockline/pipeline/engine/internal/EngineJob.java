package org.blockline.pipeline.engine.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.blockline.exporter.Exporter;
import org.blockline.generator.NetworkGenerator;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.method.Detector;
import org.blockline.method.Reviewing;
import org.blockline.method.Scoring;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Monitor;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.pipeline.engine.internal.guard.Guards;
import org.blockline.pipeline.engine.internal.io.Input;
import org.blockline.pipeline.engine.internal.io.Output;
import org.blockline.pipeline.engine.internal.io.Preparation;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Recipe;
import org.blockline.result.Result;
import org.blockline.result.Review;
import org.blockline.result.Tracking;
import org.blockline.stage.Context;
import org.blockline.track.Tracker;
import org.blockline.track.Windows;
import org.jspecify.annotations.Nullable;

/** One request over one snapshot of the stages. It checks all that it can before any long work starts. */
final class EngineJob implements Job {
    private final Request request;
    private final Catalog catalog;
    private final String version;
    private final PresetChoices preset;
    private final Selection selection;
    private final Settings settings;
    private final Transforms transforms;
    private final Workers workers;
    private final Notes inputNotes = new Notes();
    private final Notes outputNotes = new Notes();
    private final Set<Provider<?>> used = new HashSet<>();
    private @Nullable Input input;
    private @Nullable Output output;

    EngineJob(Request request, Catalog catalog, Map<String, String> site, String version) {
        if (request.threads() < 1) {
            throw new InputException("The number of threads must be at least 1, not " + request.threads() + ".");
        }
        this.request = request;
        this.catalog = catalog;
        this.version = version;
        SiteChoices choices = new SiteChoices(site);
        choices.warnings().forEach(inputNotes::add);
        this.preset = new PresetChoices(catalog, request, choices);
        this.selection = new Selection(catalog, preset, request);
        this.settings = new Settings(catalog, preset, site, Selection.settings(request));
        this.transforms = new Transforms(catalog, request, settings);
        this.workers = Workers.of(request.threads(), request.monitor()::cancelled);
    }

    @Override
    public Network read(Path file) {
        return input().read(file);
    }

    @Override
    public Network read(String name, InputStream content) {
        return input().read(name, content);
    }

    @Override
    public Network addNodes(Network network, Path nodeTable) {
        return input().addNodes(network, nodeTable);
    }

    @Override
    public Network generate(String generator) {
        Provider<NetworkGenerator> provider = catalog.of(Kind.GENERATOR).get(generator);
        Context context =
                context(Context.defaults()).withListener(inputNotes.listener(request.monitor(), "generating"));
        return Guards.generator(provider).generate(use(provider, context, inputNotes));
    }

    @Override
    public Inspection inspect(Network network) {
        return noted(Preparation.inspect(transformed(network), request, preset.plain(), workers), List.of());
    }

    @Override
    public Arrangement order(Network network) {
        Plan plan = Plan.toOrder(selection, settings);
        Inspection inspection = prepare(network);
        return plan.orderer(context(Context.defaults()), request.monitor(), recipe(plan, inspection))
                .order(noted(inspection, plan.stages()));
    }

    @Override
    public Detection detect(Network network) {
        return detect(Plan.toDetect(selection, settings), prepare(network), Optional.empty(), request.monitor());
    }

    private Detection detect(Plan plan, Inspection inspection, Optional<Ordering> start, Monitor monitor) {
        Context context = context(Context.defaults());
        Detector detector = new Detector(
                plan.orderer(context, monitor, recipe(plan, inspection)),
                plan.method(context, preset),
                request.level());
        Optional<Groups> truth = truth(inspection);
        plan.checkCandidates(inspection.graph());
        Detector.Given given = new Detector.Given(groups(inspection, request.initial()), fixed(inspection));
        return detector.detect(noted(inspection, plan.stages()), truth, given, start);
    }

    @Override
    public Assessment score(Network network, String partition) {
        Inspection inspection = prepare(network);
        Groups judged = input().groups(inspection.network(), partition);
        Optional<Groups> truth = truth(inspection);
        return Scoring.assess(noted(inspection, List.of()), judged, truth, workers);
    }

    @Override
    public Review review(Network network, String partition) {
        Inspection inspection = prepare(network);
        return review(inspection, input().groups(inspection.network(), partition));
    }

    @Override
    public Review review(Network network, Groups partition) {
        Inspection inspection = prepare(network);
        return review(inspection, Reviewing.carriedOver(partition, network, inspection.network()));
    }

    private Review review(Inspection inspection, Groups judged) {
        Plan plan = Plan.toReview(selection, settings);
        Context context = context(Context.defaults());
        Detector detector = new Detector(
                plan.orderer(context, request.monitor(), recipe(plan, inspection)),
                plan.method(context, judged.partition()),
                OptionalInt.empty());
        return Reviewing.review(noted(inspection, plan.stages()), judged, truth(inspection), detector, workers);
    }

    @Override
    public Tracking track(Network network, String window, String step) {
        Notes notes = new Notes();
        network.notes().forEach(notes::add);
        Context context =
                context(request.readOptions()).withListener(notes.listener(request.monitor(), "reading times"));
        Tracker tracker = tracker();
        Windows windows = new Windows(network, window, step, context);
        return tracker.track(windows, notes.all());
    }

    @Override
    public Tracking track(Iterable<Network> snapshots) {
        return tracker().track(snapshots, List.of());
    }

    private Tracker tracker() {
        Plan plan = Plan.toDetect(selection, settings);
        return new Tracker(
                this::prepare,
                (window, start, monitor) -> detect(plan, window, start, monitor),
                request.monitor(),
                workers);
    }

    @Override
    public void checkOutput(Class<? extends Result> type, Path file) {
        output().check(type, file);
    }

    @Override
    public void write(Result result, Path file) {
        output().write(result, file);
    }

    @Override
    public void write(Result result, String exporter, OutputStream out) {
        catalog.of(Kind.EXPORTER).get(exporter);
        output().write(result, exporter, out);
    }

    @Override
    public List<String> outputNotes() {
        List<String> notes = new ArrayList<>(outputNotes.all());
        notes.addAll(settings.wasted(stage -> stage.kind().equals(Kind.EXPORTER) && !used.contains(stage)));
        return notes;
    }

    private Function<Context, Recipe> recipe(Plan plan, Inspection input) {
        return chosen -> new Recipe(
                version,
                preset.name(),
                request.seed(),
                request.effort(),
                plan.steps(input.network(), chosen),
                request.command());
    }

    private Optional<Groups> truth(Inspection inspection) {
        return groups(inspection, request.truth());
    }

    /** Most nodes are meant to be missing from it. */
    private Optional<Groups> fixed(Inspection inspection) {
        return request.fixed().isPresent()
                ? Optional.of(
                        input().someGroups(inspection.network(), request.fixed().get()))
                : Optional.empty();
    }

    private Optional<Groups> groups(Inspection inspection, Optional<String> source) {
        return source.isPresent() ? Optional.of(input().groups(inspection.network(), source.get())) : Optional.empty();
    }

    /** For the operations that rely on the weights, unless the request or the preset drops them. */
    private Inspection prepare(Network read) {
        Network network = transformed(read);
        if (network.weightFault().isPresent() && !request.unweighted() && !preset.plain()) {
            throw new InputException(network.weightFault().get());
        }
        return Preparation.inspect(network, request, preset.plain(), workers);
    }

    private Network transformed(Network read) {
        return transforms.apply(Preparation.beforeTransforms(read, request), context(request.readOptions()), stage -> {
            used.add(stage);
            settings.misspelt(stage, catalog).forEach(inputNotes::add);
        });
    }

    /** Adds what the job has to say so far, given the stages that are about to run. */
    private Inspection noted(Inspection plain, List<Provider<?>> stages) {
        Set<String> warnings = new LinkedHashSet<>(plain.warnings());
        warnings.addAll(inputNotes.all());
        warnings.addAll(catalog.problems());
        for (Provider<?> stage : stages) {
            warnings.addAll(settings.misspelt(stage, catalog));
        }
        if (stages.stream().anyMatch(stage -> stage.kind().equals(Kind.PARTITIONER))) {
            warnings.addAll(selection.wasted());
        }
        warnings.addAll(settings.wasted(stage -> !stages.contains(stage) && idle(stage)));
        return new Inspection(
                plain.network(), plain.graph(), plain.components(), plain.isolated(), List.copyOf(warnings));
    }

    /** An exporter's turn is still to come, and a network that this job did not read may have come through any loader. */
    private boolean idle(Provider<?> stage) {
        if (stage.kind().equals(Kind.LOADER)) {
            return !used.contains(stage)
                    && used.stream().anyMatch(other -> other.kind().equals(Kind.LOADER));
        }
        return !stage.kind().equals(Kind.EXPORTER) && !used.contains(stage);
    }

    private Context context(Context base) {
        return base.withSeed(request.seed()).withEffort(request.effort()).withWorkers(workers);
    }

    /** Each loader, exporter and generator gets its own values only, even where several share a declaration. */
    private Context use(Provider<?> stage, Context context, Notes notes) {
        used.add(stage);
        settings.misspelt(stage, catalog).forEach(notes::add);
        return settings.addTo(context, stage);
    }

    private Input input() {
        if (input == null) {
            List<GraphLoader> loaders = new ArrayList<>();
            for (Provider<GraphLoader> loader : catalog.of(Kind.LOADER).byRanking()) {
                loaders.add(Guards.loader(loader, context -> use(loader, context, inputNotes), inputNotes::add));
            }
            String groups = String.join(
                    "\n",
                    request.readOptions().get(ReadOptions.GROUPS),
                    request.truth().orElse(""),
                    request.initial().orElse(""),
                    request.fixed().orElse(""));
            input = new Input(
                    loaders,
                    context(request.readOptions())
                            .with(ReadOptions.GROUPS, groups)
                            .withListener(inputNotes.listener(request.monitor(), "reading")));
        }
        return input;
    }

    private Output output() {
        if (output == null) {
            List<Exporter> exporters = new ArrayList<>();
            for (Provider<Exporter> exporter : catalog.of(Kind.EXPORTER).byRanking()) {
                exporters.add(
                        Guards.exporter(exporter, context -> use(exporter, context, outputNotes), outputNotes::add));
            }
            output = new Output(
                    exporters,
                    context(Context.defaults()).withListener(outputNotes.listener(request.monitor(), "writing")),
                    () -> input == null ? Set.of() : input.filesRead());
        }
        return output;
    }
}
