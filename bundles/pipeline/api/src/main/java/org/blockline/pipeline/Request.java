package org.blockline.pipeline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.blockline.model.Repeats;
import org.blockline.stage.Context;
import org.blockline.stage.Effort;
import org.blockline.stage.Setting;

/** What to run and how. Immutable: each {@code with} method gives a changed copy. What is not given, the preset decides. */
public final class Request {
    private Optional<String> preset = Optional.empty();
    private long seed = Context.DEFAULT_SEED;
    private Effort effort = Effort.NORMAL;
    private int threads = Runtime.getRuntime().availableProcessors();
    private Map<String, List<String>> stages = Map.of();
    private Map<String, String> settings = Map.of();
    private Context readOptions = Context.defaults();
    private Optional<Boolean> directed = Optional.empty();
    private Optional<Repeats> repeats = Optional.empty();
    private OptionalInt neighbours = OptionalInt.empty();
    private Optional<String> negative = Optional.empty();
    private boolean unweighted;
    private boolean largestComponent;
    private OptionalInt communities = OptionalInt.empty();
    private OptionalInt level = OptionalInt.empty();
    private boolean overlap;
    private Optional<String> truth = Optional.empty();
    private Optional<String> initial = Optional.empty();
    private Optional<String> fixed = Optional.empty();
    private Optional<String> within = Optional.empty();
    private OptionalInt minSize = OptionalInt.empty();
    private OptionalInt consensus = OptionalInt.empty();
    private List<String> command = List.of();
    private Monitor monitor = Monitor.SILENT;

    private Request() {}

    /** The site's or the default preset, the default seed, normal effort, all cores and no monitor. */
    public static Request defaults() {
        return new Request();
    }

    private Request changed(Consumer<Request> change) {
        Request copy = new Request();
        copy.preset = preset;
        copy.seed = seed;
        copy.effort = effort;
        copy.threads = threads;
        copy.stages = stages;
        copy.settings = settings;
        copy.readOptions = readOptions;
        copy.directed = directed;
        copy.repeats = repeats;
        copy.neighbours = neighbours;
        copy.negative = negative;
        copy.unweighted = unweighted;
        copy.largestComponent = largestComponent;
        copy.communities = communities;
        copy.level = level;
        copy.overlap = overlap;
        copy.truth = truth;
        copy.initial = initial;
        copy.fixed = fixed;
        copy.within = within;
        copy.minSize = minSize;
        copy.consensus = consensus;
        copy.command = command;
        copy.monitor = monitor;
        change.accept(copy);
        return copy;
    }

    private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
        Map<String, V> more = new LinkedHashMap<>(map);
        more.put(key, value);
        return Collections.unmodifiableMap(more);
    }

    /** {@code default}, {@code paper}, or one that a plug-in or the site has added. */
    public Request withPreset(String name) {
        return changed(copy -> copy.preset = Optional.of(name));
    }

    /** The seed of all randomness. The same input, request and seed give the same result. */
    public Request withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** The budget of work. */
    public Request withEffort(Effort value) {
        return changed(copy -> copy.effort = value);
    }

    /** The most threads to use. The result is the same for any number. */
    public Request withThreads(int count) {
        return changed(copy -> copy.threads = count);
    }

    /**
     * Chooses the stage of one kind.
     *
     * @param kind transform, objective, optimizer, filter, blocks, extractor, refiner, criterion, partitioner, judge or analysis
     * @param ids one id; for a partitioner one or none; for transforms, filters, refiners and analyses any number, in the order in
     *     which they run. Transforms that the network calls for run as well, unless the list is empty
     */
    public Request withStage(String kind, String... ids) {
        return changed(copy -> copy.stages = plus(stages, kind, List.of(ids)));
    }

    /** Sets {@code ID.NAME} as {@code --set} does. */
    public Request withSetting(String key, String value) {
        return changed(copy -> copy.settings = plus(settings, key, value));
    }

    /** Sets one of the {@link org.blockline.loader.ReadOptions}. */
    public <T> Request withReadOption(Setting<T> option, T value) {
        return changed(copy -> copy.readOptions = readOptions.with(option, value));
    }

    /** Overrules what the file says about direction. */
    public Request withDirected(boolean value) {
        return changed(copy -> copy.directed = Optional.of(value));
    }

    /** Whether repeated links count once or add up. By default they add up only in a weighted network. */
    public Request withRepeats(Repeats value) {
        return changed(copy -> copy.repeats = Optional.of(value));
    }

    /** Links each point to this many nearest, or keeps this many of each node's strongest links. */
    public Request withNeighbours(int count) {
        return changed(copy -> copy.neighbours = OptionalInt.of(count));
    }

    /** What becomes of negative links: {@code drop} leaves them out, and {@code absolute} counts their size. */
    public Request withNegative(String treatment) {
        return changed(copy -> copy.negative = Optional.of(treatment));
    }

    /** Ignores the weights of the links, once any transforms have used them. */
    public Request withUnweighted(boolean value) {
        return changed(copy -> copy.unweighted = value);
    }

    /** Leaves out the nodes outside the largest connected piece. */
    public Request withLargestComponent(boolean value) {
        return changed(copy -> copy.largestComponent = value);
    }

    /** Asks for exactly this many communities. */
    public Request withCommunities(int count) {
        return changed(copy -> copy.communities = OptionalInt.of(count));
    }

    /** Makes a level of the hierarchy the answer. Level 1 is the coarsest. */
    public Request withLevel(int number) {
        return changed(copy -> copy.level = OptionalInt.of(number));
    }

    /** Looks for nodes that belong to several communities. */
    public Request withOverlap(boolean value) {
        return changed(copy -> copy.overlap = value);
    }

    /** Compares the answer with known groups: the name of a node attribute, or the path of a file. */
    public Request withTruth(String attributeOrFile) {
        return changed(copy -> copy.truth = Optional.of(attributeOrFile));
    }

    /** Starts from an earlier result, given as for {@link #withTruth}. Communities keep their numbers, and new nodes are placed. */
    public Request withInitial(String attributeOrFile) {
        return changed(copy -> copy.initial = Optional.of(attributeOrFile));
    }

    /** Keeps the listed nodes in their groups, given as for {@link #withTruth}, and places the rest. */
    public Request withFixed(String attributeOrFile) {
        return changed(copy -> copy.fixed = Optional.of(attributeOrFile));
    }

    /** Splits the community of {@link #withInitial} that has this number or name, and leaves the others as they are. */
    public Request withWithin(String community) {
        return changed(copy -> copy.within = Optional.of(community));
    }

    /** Gives communities with fewer nodes to their best neighbours. */
    public Request withMinSize(int nodes) {
        return changed(copy -> copy.minSize = OptionalInt.of(nodes));
    }

    /** Answers with the consensus of so many runs on perturbed copies, and finds each community's stability. */
    public Request withConsensus(int runs) {
        return changed(copy -> copy.consensus = OptionalInt.of(runs));
    }

    /** The words of the command that repeats this run, for the report. */
    public Request withCommand(List<String> words) {
        return changed(copy -> copy.command = List.copyOf(words));
    }

    /** Who hears of progress, and may cancel. */
    public Request withMonitor(Monitor value) {
        return changed(copy -> copy.monitor = value);
    }

    /** The name of the preset, or {@code default} if none was named. */
    public String preset() {
        return preset.orElse("default");
    }

    /** Whether a preset was named. If not, the site's configuration may choose the preset and the stages. */
    public boolean namesPreset() {
        return preset.isPresent();
    }

    /** The seed of all randomness. */
    public long seed() {
        return seed;
    }

    /** The budget of work. */
    public Effort effort() {
        return effort;
    }

    /** The most threads to use. */
    public int threads() {
        return threads;
    }

    /** The ids that were chosen, by kind. */
    public Map<String, List<String>> stages() {
        return stages;
    }

    /** The values that were set, by {@code ID.NAME}. */
    public Map<String, String> settings() {
        return settings;
    }

    /** A context that holds the read options and nothing else. */
    public Context readOptions() {
        return readOptions;
    }

    /** Whether links have a direction, or nothing if the file decides. */
    public Optional<Boolean> directed() {
        return directed;
    }

    /** How repeated links count, or nothing if the weights decide. */
    public Optional<Repeats> repeats() {
        return repeats;
    }

    /** The number of neighbours, if one was asked for. */
    public OptionalInt neighbours() {
        return neighbours;
    }

    /** What becomes of negative links, or nothing if they are refused. */
    public Optional<String> negative() {
        return negative;
    }

    /** Whether weights are ignored. */
    public boolean unweighted() {
        return unweighted;
    }

    /** Whether only the largest connected piece is kept. */
    public boolean largestComponent() {
        return largestComponent;
    }

    /** The number of communities, if one was asked for. */
    public OptionalInt communities() {
        return communities;
    }

    /** The level of the hierarchy from 1, if one was asked for. */
    public OptionalInt level() {
        return level;
    }

    /** Whether to look for nodes that belong to several communities. */
    public boolean overlap() {
        return overlap;
    }

    /** The node attribute or file of known groups, if any. */
    public Optional<String> truth() {
        return truth;
    }

    /** The node attribute or file of the result to start from, if any. */
    public Optional<String> initial() {
        return initial;
    }

    /** The node attribute or file of the nodes that keep their groups, if any. */
    public Optional<String> fixed() {
        return fixed;
    }

    /** The only community to split, if any. */
    public Optional<String> within() {
        return within;
    }

    /** The fewest nodes of a community, if that was asked for. */
    public OptionalInt minSize() {
        return minSize;
    }

    /** The number of runs of the consensus, if one was asked for. */
    public OptionalInt consensus() {
        return consensus;
    }

    /** The words of the command that repeats this run, or none. */
    public List<String> command() {
        return command;
    }

    /** Who hears of progress, and may cancel. */
    public Monitor monitor() {
        return monitor;
    }
}
