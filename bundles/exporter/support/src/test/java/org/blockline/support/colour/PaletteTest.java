package org.blockline.support.colour;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Graphs;
import org.blockline.model.Ordering;
import org.blockline.model.Partition;
import org.junit.jupiter.api.Test;

class PaletteTest {
    /** Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB. */
    private static final List<double[]> DEFICIENCIES = List.of(
            new double[] {0.152, 1.053, -0.205, 0.115, 0.786, 0.099, -0.004, -0.048, 1.052},
            new double[] {0.367, 0.861, -0.228, 0.280, 0.673, 0.047, -0.012, 0.043, 0.969},
            new double[] {1.256, -0.077, -0.179, -0.078, 0.931, 0.148, 0.005, 0.691, 0.304});

    @Test
    void colourBlindReadersTellTheFirstNineApart() {
        Palette palette = Palette.of(Partition.fromLabels(IntStream.range(0, 9).toArray()), Ordering.identity(9));
        for (double[] deficiency : DEFICIENCIES) {
            for (int a = 0; a < 9; a++) {
                for (int b = 0; b < a; b++) {
                    assertThat(distance(palette.rgb(a), palette.rgb(b), deficiency))
                            .isGreaterThan(30);
                }
            }
        }
    }

    @Test
    void aCommunityInTwoRunsDiffersFromTheNeighboursOfBoth() {
        Palette palette = Palette.of(Partition.fromLabels(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 0, 10), Ordering.identity(12));
        assertThat(palette.rgb(9)).isNotIn(palette.rgb(0), palette.rgb(8));
        assertThat(palette.rgb(10)).isNotEqualTo(palette.rgb(0));
    }

    @Test
    void straysBetweenTwoBlocksDoNotLetThemShareAColour() {
        IntStream blocks = IntStream.range(0, 36).map(position -> 8 - position / 4);
        int[] labels = IntStream.concat(blocks, IntStream.of(2, 3, 4, 5, 6, 9, 9, 9, 9))
                .toArray();
        Palette palette = Palette.of(Partition.fromLabels(labels), Ordering.identity(labels.length));
        assertThat(palette.rgb(9)).isNotEqualTo(palette.rgb(0));
    }

    @Property(seed = "7")
    void neighbouringBlocksDiffer(@ForAll @IntRange(min = 2, max = 60) int count, @ForAll long seed) {
        Ordering ordering = Graphs.shuffled(count, seed);
        Palette palette =
                Palette.of(Partition.fromLabels(IntStream.range(0, count).toArray()), ordering);
        for (int position = 1; position < count; position++) {
            assertThat(palette.rgb(ordering.nodeAt(position))).isNotEqualTo(palette.rgb(ordering.nodeAt(position - 1)));
        }
    }

    private static double distance(int first, int second, double[] deficiency) {
        double squares = 0;
        for (int channel = 0; channel < 3; channel++) {
            squares += Math.pow(seen(first, channel, deficiency) - seen(second, channel, deficiency), 2);
        }
        return Math.sqrt(squares);
    }

    private static double seen(int rgb, int channel, double[] deficiency) {
        double linear = 0;
        for (int i = 0; i < 3; i++) {
            linear += deficiency[3 * channel + i] * Math.pow((rgb >> (16 - 8 * i) & 0xFF) / 255.0, 2.2);
        }
        return 255 * Math.pow(Math.max(0, Math.min(1, linear)), 1 / 2.2);
    }
}
