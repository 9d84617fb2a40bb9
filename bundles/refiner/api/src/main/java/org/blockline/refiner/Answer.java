package org.blockline.refiner;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.blockline.criterion.Criterion;
import org.blockline.model.Blocks;
import org.blockline.model.Communities;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;
import org.blockline.result.Findings;

/**
 * Communities in the making, with what is known about them. Nodes are numbered along the optimizer's ordering, and
 * each has a link. Immutable: each {@code with} method gives a changed copy.
 */
public final class Answer {
    private Graph graph;
    private final Blocks blocks;
    private final Criterion criterion;
    private Communities communities;
    private Evidence evidence = Evidence.WEAK;
    private List<String> reasons = List.of();
    private List<Partition> finerLevels = List.of();
    private Findings findings = Findings.NONE;
    private Optional<Guidance> guidance = Optional.empty();
    private List<Partition> replicates = List.of();

    private Answer(Graph graph, Blocks blocks, Communities communities, Criterion criterion) {
        this.graph = graph;
        this.blocks = blocks;
        this.criterion = criterion;
        this.communities = placingAll(communities);
    }

    /** The answer that an extractor made of some blocks. The evidence is weak until someone has judged it. */
    public static Answer of(Graph graph, Blocks blocks, Communities communities, Criterion criterion) {
        return new Answer(graph, blocks, communities, criterion);
    }

    private Communities placingAll(Communities given) {
        Partition partition = given.partition();
        int placed = 0;
        for (int community = 0; community < partition.count(); community++) {
            placed += partition.size(community);
        }
        if (partition.nodeCount() != graph.nodeCount() || placed != graph.nodeCount()) {
            throw new IllegalArgumentException("the communities place " + placed + " of " + partition.nodeCount()
                    + " nodes, and the graph has " + graph.nodeCount());
        }
        return given;
    }

    private Answer copy() {
        Answer copy = new Answer(graph, blocks, communities, criterion);
        copy.evidence = evidence;
        copy.reasons = reasons;
        copy.finerLevels = finerLevels;
        copy.findings = findings;
        copy.guidance = guidance;
        copy.replicates = replicates;
        return copy;
    }

    /** The network, or one connected piece of it. Analyses see its own weights, and earlier stages the criterion's. */
    public Graph graph() {
        return graph;
    }

    /** The blocks that the communities grew from, with the resolution at which they were found. */
    public Blocks blocks() {
        return blocks;
    }

    /** The criterion of the run. */
    public Criterion criterion() {
        return criterion;
    }

    /** The communities, with their overlaps. */
    public Communities communities() {
        return communities;
    }

    /** Each node's home community. */
    public Partition partition() {
        return communities.partition();
    }

    /** How sure it is that there are communities at all. */
    public Evidence evidence() {
        return evidence;
    }

    /** Sentences for the user in place of the usual meaning of the evidence, or none. */
    public List<String> reasons() {
        return reasons;
    }

    /** Partitions that a refiner gave up for a coarser one, and that are to stay as levels. */
    public List<Partition> finerLevels() {
        return finerLevels;
    }

    /** What the analyses have found so far. */
    public Findings findings() {
        return findings;
    }

    /** It is there from the steering on, in a run that has refiners of that phase. */
    public Optional<Guidance> guidance() {
        return guidance;
    }

    /** What runs on perturbed copies of the graph found, if any were made. */
    public List<Partition> replicates() {
        return replicates;
    }

    /** With the same links under other weights. */
    public Answer withGraph(Graph reweighted) {
        if (reweighted.nodeCount() != graph.nodeCount() || reweighted.slotCount() != graph.slotCount()) {
            throw new IllegalArgumentException("the graph has other nodes or links");
        }
        Answer copy = copy();
        copy.graph = reweighted;
        return copy;
    }

    /** With what the refiners that steer need. */
    public Answer withGuidance(Guidance given) {
        Answer copy = copy();
        copy.guidance = Optional.of(given);
        return copy;
    }

    /** With what runs on perturbed copies of the graph found. */
    public Answer withReplicates(List<Partition> runs) {
        Answer copy = copy();
        copy.replicates = List.copyOf(runs);
        return copy;
    }

    /** With other communities and overlaps. */
    public Answer withCommunities(Communities changed) {
        Answer copy = copy();
        copy.communities = placingAll(changed);
        return copy;
    }

    /** With other homes. An overlap with a community passes to the one that took most of its members. */
    public Answer withPartition(Partition homes) {
        Communities plain = placingAll(Communities.of(homes));
        if (communities.overlaps().isEmpty()) {
            return withCommunities(plain);
        }
        int[] heirs = heirs(homes);
        Map<Integer, List<Integer>> overlaps = new HashMap<>();
        communities
                .overlaps()
                .forEach((node, also) -> overlaps.put(
                        node,
                        also.stream()
                                .map(old -> heirs[old])
                                .filter(heir -> heir != homes.of(node))
                                .distinct()
                                .sorted()
                                .toList()));
        overlaps.values().removeIf(List::isEmpty);
        return withCommunities(new Communities(homes, overlaps));
    }

    private int[] heirs(Partition homes) {
        Partition old = partition();
        int[] heirs = new int[old.count()];
        int[] taken = new int[homes.count()];
        for (int community = 0; community < heirs.length; community++) {
            heirs[community] = homes.of(old.member(community, 0));
            for (int i = 0; i < old.size(community); i++) {
                int home = homes.of(old.member(community, i));
                heirs[community] = ++taken[home] > taken[heirs[community]] ? home : heirs[community];
            }
            for (int i = 0; i < old.size(community); i++) {
                taken[homes.of(old.member(community, i))] = 0;
            }
        }
        return heirs;
    }

    /** With other evidence, and the sentences that explain it, if its usual meaning does not. */
    public Answer withEvidence(Evidence judged, List<String> why) {
        Answer copy = copy();
        copy.evidence = Objects.requireNonNull(judged);
        copy.reasons = List.copyOf(why);
        return copy;
    }

    /** With one more partition that is to stay as a level. Where it crosses the communities, it is cut along them. */
    public Answer withFinerLevel(Partition level) {
        Answer copy = copy();
        copy.finerLevels = Stream.concat(
                        finerLevels.stream(),
                        Stream.of(placingAll(Communities.of(level)).partition()))
                .toList();
        return copy;
    }

    /** With one more finding. Those of refiners reach the result only if the network is one piece. */
    public <T> Answer withFinding(Class<T> type, T finding) {
        Answer copy = copy();
        copy.findings = findings.with(type, finding);
        return copy;
    }
}
