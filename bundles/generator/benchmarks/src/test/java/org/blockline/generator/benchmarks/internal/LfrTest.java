package org.blockline.generator.benchmarks.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.NetworkGeneratorContract;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class LfrTest extends NetworkGeneratorContract {
    @Override
    protected NetworkGenerator generator() {
        return new Lfr();
    }

    @Property(seed = "6", tries = 12)
    void hasTheDegreesSizesMixingAndOverlapAskedFor(
            @ForAll @IntRange(min = 1, max = 8) int tenths,
            @ForAll @IntRange(max = 300) int overlap,
            @ForAll @IntRange(min = 2, max = 5) int memberships,
            @ForAll long seed) {
        Generated made = Generated.by(
                generator(),
                Context.defaults()
                        .withSeed(seed)
                        .with(Lfr.MIXING, tenths / 10.0)
                        .with(Lfr.OVERLAP, overlap)
                        .with(Lfr.MEMBERSHIPS, memberships));
        assertThat(made.meanDegree()).isCloseTo(20, within(1.0));
        assertThat(Collections.max(made.degrees().keySet())).isBetween(45, 50);
        assertThat(made.groupSizes()).allMatch(size -> size >= 20 && size <= 100);
        assertThat(made.mixing()).isCloseTo(tenths / 10.0, within(0.01));
        assertThat(made.nodes()
                        .filter(node ->
                                Math.abs(made.linksOutside(node) - made.graph().degree(node) * tenths / 10.0) > 2))
                .hasSizeLessThan(5);
        assertThat(made.nodes().filter(node -> Set.copyOf(made.groups(node)).size() == memberships))
                .hasSize(overlap);
    }

    @Test
    void degreesAndSizesFollowTheirPowerLaws() {
        Generated made = Generated.by(generator(), Context.defaults().with(Lfr.NODES, 30_000));
        Map<Integer, Long> degrees = made.degrees();
        assertThat((double) degrees.get(15) / degrees.get(30)).isCloseTo(4, within(0.6));
        // With the exponent 1, half of the groups are smaller than the geometric mean of 20 and 100.
        Collection<Long> sizes = made.groupSizes();
        assertThat(sizes.stream().filter(size -> size < 45).count() / (double) sizes.size())
                .isCloseTo(0.5, within(0.06));
    }

    @Test
    void saysWhichSettingIsImpossible() {
        Context usual = Context.defaults();
        Map.of(
                        "Raise lfr.max-degree", usual.with(Lfr.DEGREE, 60.0),
                        "Raise lfr.degree", usual.with(Lfr.DEGREE, 2.0),
                        "Set it below lfr.nodes", usual.with(Lfr.NODES, 50),
                        "needs a group of 36 nodes", usual.with(Lfr.MAX_SIZE, 30),
                        "lfr.min-size is above", usual.with(Lfr.MIN_SIZE, 101),
                        "at most lfr.nodes", usual.with(Lfr.NODES, 80),
                        "add up to 150", usual.with(Lfr.NODES, 150).with(Lfr.MIN_SIZE, 90),
                        "lfr.overlap is above", usual.with(Lfr.OVERLAP, 1001),
                        "too few", usual.with(Lfr.OVERLAP, 1).with(Lfr.MEMBERSHIPS, 90))
                .forEach((reason, context) -> assertThatThrownBy(
                                () -> generator().generate(context))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(reason));
    }
}
