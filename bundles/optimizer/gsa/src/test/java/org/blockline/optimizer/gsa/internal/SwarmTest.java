package org.blockline.optimizer.gsa.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.blockline.model.Workers;
import org.blockline.support.order.Orders;
import org.junit.jupiter.api.Test;

class SwarmTest {
    @Test
    void ranksKeysAsInThePapersExample() {
        double[] keys = {0.5, 1.2, 0.1, 0.3};
        RandomKeys.rank(keys, Orders.byKey(keys, Workers.SINGLE));
        assertThat(keys).containsExactly(3, 4, 1, 2);
    }

    @Test
    void dealsKeysOutToStandForAnOrder() {
        double[] keys = {0.5, 1.2, 0.1, 0.3};
        RandomKeys.deal(keys, new int[] {1, 0, 3, 2});
        assertThat(keys).containsExactly(0.3, 0.1, 1.2, 0.5);
    }

    @Test
    void gravityDecaysExponentially() {
        assertThat(Swarm.gravity(100, 20, 0.05)).isCloseTo(100 / Math.E, within(1e-12));
    }

    @Test
    void theWorstAgentHasNoMassUnlessAllAreEqual() {
        assertThat(Swarm.masses(new double[] {1, 3, 4})).containsExactly(0.75, 0.25, 0);
        assertThat(Swarm.masses(new double[] {2, 2})).containsExactly(0.5, 0.5);
    }

    @Test
    void movesAsWorkedOutByHand() {
        // A triangle with the sides 3, 4 and 5, masses 0.75, 0.25 and 0, and random factor times gravity = 20.
        double[][] positions = {{0, 0, 7}, {3, 0, 7}, {0, 4, 7}};
        Swarm swarm = new Swarm(positions, Workers.SINGLE);
        swarm.move(new double[] {1, 3, 4}, 40, 1, 0, () -> 0.5);
        assertThat(positions[0]).containsExactly(new double[] {5, 0, 7}, within(1e-12));
        assertThat(positions[1]).containsExactly(new double[] {3 - 15, 0, 7}, within(1e-12));
        assertThat(positions[2]).containsExactly(new double[] {3, 4 - 15 - 4, 7}, within(1e-12));

        // Without gravity each agent keeps the random share of its velocity.
        swarm.move(new double[] {1, 3, 4}, 0, 1, 0, () -> 0.5);
        assertThat(positions[2]).containsExactly(new double[] {3 + 1.5, -15 - 9.5, 7}, within(1e-12));
    }

    @Test
    void aForceFallsByThePowerOfTheDistancePlusEpsilon() {
        double[][] positions = {{0}, {3}};
        new Swarm(positions, Workers.SINGLE).move(new double[] {1, 2}, 5, 2, 1, () -> 1);
        assertThat(positions[1][0]).isCloseTo(3 - 5 * 3 / (9 + 1.0), within(1e-12));
    }
}
