package org.blockline.generator.benchmarks.internal;

import java.util.Locale;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/**
 * The benchmark of Lancichinetti, Fortunato and Radicchi (2008), with the overlap of Lancichinetti and Fortunato
 * (2009): degrees and group sizes follow power laws, and each node has the same share of links outside its groups.
 */
@Component(service = NetworkGenerator.class)
public final class Lfr extends Generator {
    private static final int MOST = Network.MAX_NODES;

    /** The share of links that may find no place before the user is told. */
    private static final double TOLERATED_LOSS = 0.03;

    static final Setting<Integer> NODES = nodes();
    static final Setting<Double> DEGREE = degree(20);
    static final Setting<Double> MIXING = mixing();
    static final Setting<Integer> MAX_DEGREE = Setting.integer("max-degree", 50, 1, MOST, "The most links at a node");
    static final Setting<Integer> MIN_SIZE = Setting.integer("min-size", 20, 2, MOST, "The fewest nodes in a group");
    static final Setting<Integer> MAX_SIZE = Setting.integer("max-size", 100, 2, MOST, "The most nodes in a group");
    static final Setting<Double> DEGREE_EXPONENT =
            Setting.number("degree-exponent", 2, 0, 10, "The exponent of the power law of degrees");
    static final Setting<Double> SIZE_EXPONENT =
            Setting.number("size-exponent", 1, 0, 10, "The exponent of the power law of group sizes");
    static final Setting<Integer> OVERLAP =
            Setting.integer("overlap", 0, 0, MOST, "The number of nodes that are in several groups");
    static final Setting<Integer> MEMBERSHIPS =
            Setting.integer("memberships", 2, 2, 100, "The number of groups of each such node");

    public Lfr() {
        super(
                "lfr",
                "The LFR benchmark: unequal degrees and unequal groups, which may overlap",
                NODES,
                DEGREE,
                MIXING,
                MAX_DEGREE,
                MIN_SIZE,
                MAX_SIZE,
                DEGREE_EXPONENT,
                SIZE_EXPONENT,
                OVERLAP,
                MEMBERSHIPS);
    }

    @Override
    public Network generate(Context context) {
        int nodes = context.get(NODES);
        Draft draft = new Draft(id(), nodes, nodes * context.get(DEGREE) / 2, context);
        checkDegrees(draft, context);
        checkGroups(draft, context);
        PowerLaw law = PowerLaw.withMean(context.get(DEGREE_EXPONENT), context.get(DEGREE), context.get(MAX_DEGREE));
        int[] degrees = new int[nodes];
        int[] inside = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            draft.checkCancelled(node);
            degrees[node] = law.draw(draft.random());
            inside[node] = PowerLaw.rounded(degrees[node] * (1 - context.get(MIXING)), draft.random());
        }
        Memberships memberships = new Memberships(draft, context.get(OVERLAP), context.get(MEMBERSHIPS), inside);
        memberships.seat(new PowerLaw(context.get(SIZE_EXPONENT), context.get(MIN_SIZE), context.get(MAX_SIZE)));
        double lost = wire(draft, memberships, degrees, inside);
        if (lost > TOLERATED_LOSS) {
            context.warn(String.format(
                    Locale.ROOT,
                    "%.0f%% of the links found no place, so the degree is lower than asked and the mixing may differ."
                            + " Lower lfr.max-degree, or ask for more nodes or other group sizes.",
                    100 * lost));
        }
        memberships.record();
        return draft.finish();
    }

    /** Returns the share of the links that found no place. */
    private static double wire(Draft draft, Memberships memberships, int[] degrees, int[] inside) {
        Wiring wiring = new Wiring(draft, degrees);
        for (int group = 0; group < memberships.groups(); group++) {
            wiring.match(memberships.endsInside(group), (one, other) -> true);
        }
        int[] outside = Wiring.ends(draft.nodes(), node -> node, node -> degrees[node] - inside[node]);
        wiring.match(outside, (one, other) -> !memberships.together(one, other));
        return wiring.finish();
    }

    private static void checkDegrees(Draft draft, Context context) {
        int most = context.get(MAX_DEGREE);
        double leastMean = new PowerLaw(context.get(DEGREE_EXPONENT), 1, most).mean();
        draft.require(most < draft.nodes(), "lfr.max-degree is %d. Set it below lfr.nodes, %d.", most, draft.nodes());
        draft.require(
                context.get(DEGREE) <= most, "lfr.degree is above lfr.max-degree, %d. Raise lfr.max-degree.", most);
        draft.require(
                context.get(DEGREE) >= leastMean,
                "Degrees from 1 to %d have a mean of at least %.2f. Raise lfr.degree, or lower lfr.max-degree.",
                most,
                leastMean);
        double mostInside = most * (1 - context.get(MIXING));
        draft.require(
                mostInside <= context.get(MAX_SIZE) - 1,
                "A node with %d links needs a group of %.0f nodes. Raise lfr.max-size, or lower lfr.max-degree.",
                most,
                Math.ceil(mostInside) + 1);
    }

    private static void checkGroups(Draft draft, Context context) {
        int most = context.get(MAX_SIZE);
        draft.require(context.get(MIN_SIZE) <= most, "lfr.min-size is above lfr.max-size, %d. Raise that.", most);
        draft.require(
                most <= draft.nodes(), "lfr.max-size is %d. Set it to at most lfr.nodes, %d.", most, draft.nodes());
        draft.require(
                context.get(OVERLAP) <= draft.nodes(), "lfr.overlap is above lfr.nodes, %d. Lower it.", draft.nodes());
    }
}
