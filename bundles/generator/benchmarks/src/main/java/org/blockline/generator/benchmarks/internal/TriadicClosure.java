package org.blockline.generator.benchmarks.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Random teams, and then friends of friends: networks full of triangles, with or without groups. */
@Component(service = NetworkGenerator.class)
public final class TriadicClosure extends Generator {
    static final Setting<Integer> NODES = nodes();
    static final Setting<Integer> GROUPS = Setting.integer("groups", 1, 1, Network.MAX_NODES, "The number of groups");
    static final Setting<Integer> TEAM =
            Setting.integer("team", 2, 2, 100, "The members of each random team, who all know each other");
    static final Setting<Double> DEGREE =
            Setting.number("degree", 5, 0, 1000, "The mean number of links that teams give a node");
    static final Setting<Double> CLOSURES =
            Setting.number("closures", 2.5, 0, 1000, "How often, on average, a node introduces two of its neighbours");
    static final Setting<Double> MIXING =
            Setting.number("mixing", 0.05, 0, 1, "The chance that a member comes from any group");

    public TriadicClosure() {
        super(
                "closure",
                "Random teams and friends of friends; with one group there are triangles, but no communities",
                NODES,
                GROUPS,
                TEAM,
                DEGREE,
                CLOSURES,
                MIXING);
    }

    @Override
    public Network generate(Context context) {
        int nodes = context.get(NODES);
        int groups = context.get(GROUPS);
        Draft draft = new Draft(id(), nodes, nodes * (context.get(DEGREE) / 2 + context.get(CLOSURES)), context);
        draft.require(groups <= nodes, "%d nodes cannot fill %d groups. Ask for fewer groups.", nodes, groups);
        Acquaintances known = new Acquaintances(nodes);
        teams(draft, known, context);
        SplittableRandom random = draft.random();
        for (int closure = 0; closure < nodes * context.get(CLOSURES); closure++) {
            draft.checkCancelled(closure);
            int host = random.nextInt(nodes);
            known.add(known.any(host, random), known.any(host, random));
        }
        draft.linkOnce(known.pairs.build().toArray());
        draft.groups(GROUP, node -> node % groups);
        return draft.finish();
    }

    private static void teams(Draft draft, Acquaintances known, Context context) {
        SplittableRandom random = draft.random();
        int nodes = draft.nodes();
        int groups = context.get(GROUPS);
        int[] members = new int[context.get(TEAM)];
        for (int team = 0; team < nodes * context.get(DEGREE) / (members.length * (members.length - 1)); team++) {
            draft.checkCancelled(team);
            int home = random.nextInt(groups);
            for (int i = 0; i < members.length; i++) {
                members[i] = random.nextDouble() < context.get(MIXING)
                        ? random.nextInt(nodes)
                        : home + groups * random.nextInt((nodes - home + groups - 1) / groups);
                for (int j = 0; j < i; j++) {
                    known.add(members[j], members[i]);
                }
            }
        }
    }

    /** The links so far, with repeats, and each node's neighbours. */
    private static final class Acquaintances {
        private final LongStream.Builder pairs = LongStream.builder();
        private final int[][] neighbours;
        private final int[] degrees;

        Acquaintances(int nodes) {
            neighbours = new int[nodes][];
            Arrays.fill(neighbours, new int[0]);
            degrees = new int[nodes];
        }

        void add(int one, int other) {
            if (one != other) {
                pairs.add(Draft.pair(one, other));
                append(one, other);
                append(other, one);
            }
        }

        private void append(int node, int neighbour) {
            if (degrees[node] == neighbours[node].length) {
                neighbours[node] = Arrays.copyOf(neighbours[node], 2 * degrees[node] + 4);
            }
            neighbours[node][degrees[node]++] = neighbour;
        }

        /** A neighbour of the node, or the node itself if it has none. */
        int any(int node, SplittableRandom random) {
            return degrees[node] == 0 ? node : neighbours[node][random.nextInt(degrees[node])];
        }
    }
}
