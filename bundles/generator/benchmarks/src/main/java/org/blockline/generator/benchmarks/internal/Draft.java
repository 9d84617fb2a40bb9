package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;

/**
 * A network in the making, with its nodes numbered as suits the generator. It is finished with nodes, links and ends
 * shuffled, so that neither the ids nor the order in a file give the groups away.
 */
final class Draft {
    /** The node attribute with the further groups of an overlapping node, parted by spaces. */
    static final String ALSO = "also";

    private static final int STEPS_PER_CHECK = 1 << 16;

    private final String id;
    private final Context context;
    private final SplittableRandom random;
    private final int[] shuffled;
    private final NetworkBuilder builder;
    private int[] sources;
    private int[] targets;
    private int links;

    /** Refuses sizes over the limits, and makes room for about this many links. */
    Draft(String id, double nodes, double expectedLinks, Context context) {
        this.id = id;
        this.context = context;
        require(nodes <= Network.MAX_NODES, "That is over the limit of %d nodes. Ask for fewer.", Network.MAX_NODES);
        require(
                expectedLinks <= Network.MAX_RECORDS,
                "That is over the limit of %d links. Ask for fewer.",
                Network.MAX_RECORDS);
        this.random = new SplittableRandom(context.seed());
        this.shuffled = IntStream.range(0, (int) nodes).toArray();
        shuffle(shuffled);
        this.builder = Network.builder().name(id).nodes((int) nodes, Integer::toString);
        this.sources = new int[(int) expectedLinks];
        this.targets = new int[(int) expectedLinks];
    }

    int nodes() {
        return shuffled.length;
    }

    SplittableRandom random() {
        return random;
    }

    /** Refuses settings that cannot be met, with a message that names the remedy. */
    void require(boolean possible, String otherwise, Object... figures) {
        if (!possible) {
            throw new InputException("Cannot generate " + id + ". " + String.format(Locale.ROOT, otherwise, figures));
        }
    }

    void link(int one, int other) {
        if (links % STEPS_PER_CHECK == 0) {
            context.progress(0.5 * links / (sources.length + 1));
        }
        if (links == sources.length) {
            resize(links + 16 + links / 64);
        }
        sources[links] = shuffled[one];
        targets[links++] = shuffled[other];
    }

    /** Links the pairs made by {@link #pair}, each once, and no node to itself. It sorts the array. */
    void linkOnce(long[] pairs) {
        Arrays.sort(pairs);
        for (int i = 0; i < pairs.length; i++) {
            int lower = (int) (pairs[i] >>> Integer.SIZE);
            if (lower != (int) pairs[i] && (i == 0 || pairs[i] != pairs[i - 1])) {
                link(lower, (int) pairs[i]);
            }
        }
    }

    /** Two nodes as one number, whichever comes first. */
    static long pair(int one, int other) {
        return (long) Math.min(one, other) << Integer.SIZE | Math.max(one, other);
    }

    /** Links each pair among the nodes {@code from} to {@code to - 1}. */
    void clique(int from, int to) {
        for (int node = from; node < to; node++) {
            for (int other = from; other < node; other++) {
                link(node, other);
            }
        }
    }

    /** Gives each node a group in the attribute. Groups count from 0 here, and from 1 in the network. */
    void groups(String attribute, IntUnaryOperator groupOf) {
        Map<Integer, String> names = new HashMap<>();
        for (int node = 0; node < nodes(); node++) {
            checkCancelled(node);
            String name = names.computeIfAbsent(groupOf.applyAsInt(node) + 1, String::valueOf);
            builder.nodeAttributes().set(shuffled[node], attribute, Attributes.Type.INTEGER, name);
        }
    }

    /** Gives a node further groups. */
    void also(int node, IntStream groups) {
        String names = groups.mapToObj(group -> String.valueOf(group + 1)).collect(Collectors.joining(" "));
        builder.nodeAttributes().set(shuffled[node], ALSO, Attributes.Type.TEXT, names);
    }

    void shuffle(int[] values) {
        for (int i = 1; i < values.length; i++) {
            checkCancelled(i);
            swap(values, i, random.nextInt(i + 1));
        }
    }

    /** Cheap enough for every step of a hot loop. */
    void checkCancelled(int step) {
        if (step % STEPS_PER_CHECK == 0) {
            context.checkCancelled();
        }
    }

    Network finish() {
        resize(links);
        for (int link = 0; link < links; link++) {
            if (link % STEPS_PER_CHECK == 0) {
                context.progress(0.5 + 0.5 * link / links);
            }
            if (random.nextBoolean()) {
                int source = sources[link];
                sources[link] = targets[link];
                targets[link] = source;
            }
            int place = random.nextInt(link + 1);
            swap(sources, link, place);
            swap(targets, link, place);
        }
        return builder.links(sources, targets, null).build();
    }

    static void swap(int[] values, int i, int j) {
        int value = values[i];
        values[i] = values[j];
        values[j] = value;
    }

    private void resize(int capacity) {
        if (capacity != sources.length) {
            sources = Arrays.copyOf(sources, capacity);
            targets = Arrays.copyOf(targets, capacity);
        }
    }
}
