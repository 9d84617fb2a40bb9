package org.blockline.contracts;

import java.util.List;
import java.util.Optional;
import org.blockline.result.Detection;
import org.blockline.result.Findings;
import org.blockline.result.Gaps;
import org.blockline.result.Identities;
import org.blockline.result.Roles;
import org.blockline.result.Stability;
import org.blockline.result.Ties;
import org.blockline.result.Traits;

/** A small detection with every finding that describes communities. The figures are set by hand, to be found again in an output. */
public final class Portraits {
    /** The name that the user gave the first community. */
    public static final String GIVEN_NAME = "=<b>Reds";

    private Portraits() {}

    /** Three cliques of four in a ring, with the numbers 7, 2 and 5. The second has two traits. */
    public static Detection steered() {
        Detection plain = Results.detection(Graphs.ringOfCliques(3, 4), node -> node / 4);
        Made made = new Made();
        Findings findings = plain.findings()
                .with(Roles.class, made)
                .with(Ties.class, made)
                .with(Stability.class, made)
                .with(Identities.class, made)
                .with(Gaps.class, made)
                .with(
                        Traits.class,
                        community -> community != 1
                                ? List.of()
                                : List.of(
                                        new MadeTrait("party", Traits.Kind.CATEGORY, "Green", 0.75, 0.25, "Green"),
                                        new MadeTrait("age", Traits.Kind.HIGH, "high", 61.5, 40, "high age")));
        return new Detection(
                plain.arrangement(),
                plain.communities(),
                findings,
                plain.evidence(),
                plain.quality(),
                List.of(plain.communities().partition()),
                plain.explanation());
    }

    private record MadeTrait(
            String attribute, Traits.Kind kind, String value, double inside, double overall, String name)
            implements Traits.Trait {}

    private static final class Made implements Roles, Ties, Stability, Identities, Gaps {
        @Override
        public double participation(int node) {
            return node == 3 ? 0.375 : 0;
        }

        @Override
        public double hubScore(int node) {
            return node == 0 ? 3 : -0.25;
        }

        @Override
        public List<Integer> leaders(int community) {
            return List.of(4 * community + 3, 4 * community);
        }

        @Override
        public int count() {
            return 2;
        }

        @Override
        public long total() {
            return 3;
        }

        @Override
        public int source(int tie) {
            return tie;
        }

        @Override
        public int target(int tie) {
            return tie + 1;
        }

        @Override
        public double weight(int tie) {
            return 1 + tie / 2.0;
        }

        @Override
        public int runs() {
            return 10;
        }

        @Override
        public double of(int community) {
            return 0.9 - community / 4.0;
        }

        @Override
        public double stayed(int node) {
            return 0.8;
        }

        @Override
        public int number(int community) {
            return List.of(7, 2, 5).get(community);
        }

        @Override
        public Optional<String> name(int community) {
            return community == 0 ? Optional.of(GIVEN_NAME) : Optional.empty();
        }

        @Override
        public int neighbour(int community) {
            return community == 0 ? 1 : 0;
        }

        @Override
        public double depth(int community) {
            return community == 1 ? 0 : 0.5;
        }
    }
}
