package org.blockline.refiner.steering.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.blockline.cluster.Matches;
import org.blockline.cluster.Partitions;
import org.blockline.cluster.Shuffle;
import org.blockline.cluster.Tally;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.blockline.refiner.Answer;
import org.blockline.refiner.Refiner;
import org.blockline.result.CountRange;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/**
 * Runs the method on perturbed copies, and answers with a vote: the run that agrees most with the others gives the
 * communities, and each node goes to the one that most runs put it in. Memory is one partition for each run.
 */
@Component
public final class ConsensusRefiner implements Refiner {
    static final Setting<Integer> RUNS =
            Setting.integer("runs", 10, 2, 1000, "How many. --consensus sets it, and adds this refiner.");

    static final Setting<Double> DROP = Setting.number(
            "drop",
            0.1,
            0,
            0.5,
            "The share of the links that each copy lacks. At 0 only the seed and the order of the nodes differ.");

    /** Each candidate is compared with every run. Among this many, one is central enough for the vote to do the rest. */
    private static final int MOST_CANDIDATES = 16;

    @Override
    public String id() {
        return "consensus";
    }

    @Override
    public String description() {
        return "Runs again on perturbed copies, and answers with what most runs agree on.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(RUNS, DROP);
    }

    @Override
    public Phase phase() {
        return Phase.STEERING;
    }

    @Override
    public Answer refine(Answer answer, Context context) {
        List<Partition> runs = new ArrayList<>();
        SplittableRandom random = new SplittableRandom(context.seed());
        while (runs.size() < context.get(RUNS)) {
            context.progress((double) runs.size() / context.get(RUNS));
            runs.add(replicate(answer, random.split(), context));
        }
        List<Partition> voters = new ArrayList<>(List.of(answer.partition()));
        voters.addAll(runs);
        Partition central = central(voters, context);
        Partition voted = new Placement(answer.graph(), vote(central, voters, context), new BitSet(), context)
                .withoutStrays()
                .partition();
        // The vote must not give a number of communities beyond those of the runs: it may have been asked for.
        int fewest = voters.stream().mapToInt(Partition::count).min().orElseThrow();
        int most = voters.stream().mapToInt(Partition::count).max().orElseThrow();
        Partition consensus = voted.count() >= fewest && voted.count() <= most ? voted : central;
        if (consensus.count() != answer.partition().count()) {
            context.warn("The consensus has " + Wording.count(consensus.count(), "community")
                    + ", where a single run finds " + answer.partition().count() + ". The runs found from " + fewest
                    + " to " + most + ".");
        }
        return answer.withPartition(consensus)
                .withReplicates(runs)
                .withFinding(CountRange.class, new CountRange(fewest, most));
    }

    /** The nodes are shuffled, since their order is that of the first answer and would lead the optimizer back to it. */
    private static Partition replicate(Answer answer, SplittableRandom random, Context context) {
        Ordering shuffled = Ordering.of(Shuffle.of(answer.graph().nodeCount(), random));
        Graph copy = Perturbation.thinned(
                Steering.guidance(answer).graph().renumbered(shuffled.toArray(), context.workers()),
                context.get(DROP),
                random,
                context.workers());
        Partition found = Steering.guidance(answer).detect(copy, random.nextLong());
        int[] labels = new int[shuffled.size()];
        Arrays.setAll(labels, node -> found.of(shuffled.positionOf(node)));
        return Partition.fromLabels(labels);
    }

    /** The partition from which the fewest nodes must move to reach the others, and back. */
    private static Partition central(List<Partition> voters, Context context) {
        long[] distances = new long[Math.min(voters.size(), MOST_CANDIDATES)];
        context.workers().forEach(distances.length, candidate -> {
            for (Partition other : voters) {
                context.checkCancelled();
                distances[candidate] += Partitions.moved(voters.get(candidate), other)
                        + (long) Partitions.moved(other, voters.get(candidate));
            }
        });
        int best = 0;
        for (int candidate = 1; candidate < distances.length; candidate++) {
            best = distances[candidate] < distances[best] ? candidate : best;
        }
        return voters.get(best);
    }

    /**
     * A run votes for a node's home if it has the node in that home's best match, so merging two communities moves no node between them. Otherwise it votes for the community that best matches the node's group.
     */
    private static int[] vote(Partition central, List<Partition> voters, Context context) {
        List<Matches> forth =
                voters.stream().map(run -> new Matches(central, run)).toList();
        List<Matches> back =
                voters.stream().map(run -> new Matches(run, central)).toList();
        int[] labels = central.toArray();
        Tally votes = new Tally();
        for (int node = 0; node < labels.length; node++) {
            context.checkCancelled();
            votes.clear(voters.size());
            int home = labels[node];
            for (int run = 0; run < voters.size(); run++) {
                int group = voters.get(run).of(node);
                votes.add(
                        forth.get(run).of(home) == group ? home : back.get(run).of(group), 1);
            }
            for (int i = 0; i < votes.size(); i++) {
                labels[node] = votes.weight(i) > votes.weightTo(labels[node]) ? votes.group(i) : labels[node];
            }
        }
        return labels;
    }
}
