package org.blockline.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockline.model.Partition;
import org.blockline.result.Traits;

/**
 * Finds the communities in which a number is far higher or lower than elsewhere. It goes by ranks (Mann and Whitney's
 * test), so that no outlier makes a trait.
 */
final class Measurements {
    /** Far higher means that a member exceeds another node three times in four: a rank-biserial correlation of this. */
    private static final double LEAST_CORRELATION = 0.5;

    /** A direction says less than a value does, so a category that tells members apart nearly as well comes first. */
    private static final double WORTH_OF_A_DIRECTION = 0.75;

    private final String attribute;
    private final double[] numbers;
    private final Partition communities;

    /** The distinct values ascend, and each has the mean rank of its nodes, counted from the middle. */
    private final double[] values;

    private final double[] ranks;
    private int distinct;
    private int count;
    private boolean whole = true;
    private double mean;
    private double rankVariance;

    /** {@code numbers} is by node, with NaN for none. */
    Measurements(String attribute, double[] numbers, Partition communities) {
        this.attribute = attribute;
        this.numbers = numbers;
        this.communities = communities;
        this.values = new double[numbers.length];
        for (double number : numbers) {
            if (!Double.isNaN(number)) {
                // Adding 0 turns -0 into 0.
                values[count++] = number + 0.0;
            }
        }
        Arrays.sort(values, 0, count);
        this.ranks = new double[count];
        for (int first = 0; first < count; ) {
            int end = first;
            while (end < count && values[end] == values[first]) {
                end++;
            }
            double share = (double) (end - first) / count;
            double rank = (first + end - count) / 2.0;
            whole &= values[first] == Math.rint(values[first]);
            mean += share * values[first];
            rankVariance += share * rank * rank;
            ranks[distinct] = rank;
            values[distinct++] = values[first];
            first = end;
        }
    }

    int count() {
        return count;
    }

    int distinct() {
        return distinct;
    }

    boolean whole() {
        return whole;
    }

    List<Contrast> contrasts(double level) {
        List<Contrast> found = new ArrayList<>();
        for (int community = 0; community < communities.count(); community++) {
            double size = 0;
            double sum = 0;
            double rankSum = 0;
            for (int i = 0; i < communities.size(community); i++) {
                double number = numbers[communities.member(community, i)];
                if (!Double.isNaN(number)) {
                    size++;
                    sum += number;
                    rankSum += ranks[Arrays.binarySearch(values, 0, distinct, number + 0.0)];
                }
            }
            double pairs = size * (count - size);
            double correlation = pairs > 0 ? 2 * rankSum / pairs : 0;
            if (Math.abs(correlation) >= LEAST_CORRELATION
                    && correlation * (sum / size - mean) > 0
                    && bothTails(Math.abs(rankSum) / Math.sqrt(rankVariance * pairs / (count - 1))) < level) {
                found.add(new Contrast(
                        community,
                        attribute,
                        correlation > 0 ? Traits.Kind.HIGH : Traits.Kind.LOW,
                        correlation > 0 ? "high" : "low",
                        sum / size,
                        mean,
                        WORTH_OF_A_DIRECTION * Math.abs(correlation)));
            }
        }
        return found;
    }

    /** A close upper bound on the chance that a normal number lies so many standard deviations from its mean. */
    private static double bothTails(double z) {
        return Math.sqrt(2 / Math.PI) * StrictMath.exp(-z * z / 2) / z;
    }
}
