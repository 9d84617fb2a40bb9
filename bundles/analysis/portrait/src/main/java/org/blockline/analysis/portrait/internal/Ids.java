package org.blockline.analysis.portrait.internal;

import java.util.List;
import java.util.Locale;
import org.blockline.model.Network;

/** Tells ids from measurements. Files often list a group's nodes together, so their ids would pass for a trait. */
final class Ids {
    private static final List<String> WORDS =
            List.of("id", "idx", "index", "key", "code", "row", "serial", "pmid", "uid", "zip", "zipcode", "postcode");

    private Ids() {}

    /** Whether the name ends in a word for an id, as in {@code user_id} and {@code userId}. */
    static boolean namedSo(String name) {
        int start = name.length();
        while (start > 0 && Character.isLetter(name.charAt(start - 1))) {
            start--;
            if (start > 0
                    && Character.isUpperCase(name.charAt(start))
                    && Character.isLowerCase(name.charAt(start - 1))) {
                break;
            }
        }
        return WORDS.contains(name.substring(start).toLowerCase(Locale.ROOT));
    }

    /**
     * Whether whole numbers that all differ are ids: they are named so, repeat the nodes' own ids, rise along the file,
     * or fill at least half of the steps of a count.
     *
     * @param numbers by node, with NaN for none
     */
    static boolean likely(String name, double[] numbers, Network network) {
        boolean own = true;
        boolean rising = true;
        long step = 0;
        long least = Long.MAX_VALUE;
        long most = Long.MIN_VALUE;
        long last = 0;
        int count = 0;
        for (int node = 0; node < numbers.length; node++) {
            if (!Double.isNaN(numbers[node])) {
                long number = (long) numbers[node];
                own = own && network.id(node).equals(Long.toString(number));
                if (count++ > 0) {
                    rising &= number > last;
                    step = greatestCommonDivisor(Math.abs(number - last), step);
                }
                least = Math.min(least, number);
                most = Math.max(most, number);
                last = number;
            }
        }
        return namedSo(name) || own || rising || (double) most - least < 2.0 * count * step;
    }

    private static long greatestCommonDivisor(long first, long second) {
        return second == 0 ? first : greatestCommonDivisor(second, first % second);
    }
}
