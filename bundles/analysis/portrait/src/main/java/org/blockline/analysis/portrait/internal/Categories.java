package org.blockline.analysis.portrait.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cluster.score.LogFactorial;
import org.blockline.model.Partition;
import org.blockline.result.Traits;
import org.jspecify.annotations.Nullable;

/** Finds the values that are far more common in a community than elsewhere, by Fisher's exact test. */
final class Categories {
    /** Far more common is at least this much more of the members than of the others... */
    private static final double LEAST_DIFFERENCE = 0.1;

    /** ...and at least these odds. */
    private static final double LEAST_ODDS_RATIO = 3;

    private final String attribute;
    private final Partition communities;
    private final int[] sizes;
    private final List<String> values = new ArrayList<>();

    /** Each node's index in the values, or -1. */
    private final int[] codes;

    private final int[] totals;
    private int population;

    /** {@code sizes} has the number of each community's members that could have had a value. */
    Categories(String attribute, @Nullable String[] texts, Partition communities, int[] sizes) {
        this.attribute = attribute;
        this.communities = communities;
        this.sizes = sizes;
        this.codes = new int[texts.length];
        this.totals = new int[texts.length];
        Map<String, Integer> known = new HashMap<>();
        Arrays.fill(codes, -1);
        for (int node = 0; node < texts.length; node++) {
            String text = texts[node];
            if (text != null) {
                Integer code = known.get(text);
                if (code == null) {
                    code = values.size();
                    known.put(text, code);
                    values.add(text);
                }
                codes[node] = code;
                totals[code]++;
            }
        }
        for (int size : sizes) {
            population += size;
        }
    }

    /** The share of wrong guesses at a node's value that knowing its community saves (Goodman and Kruskal's lambda). */
    double predictability() {
        int[] counts = new int[values.size()];
        int right = 0;
        for (int community = 0; community < sizes.length; community++) {
            int most = 0;
            for (int code : count(community, counts)) {
                most = Math.max(most, counts[code]);
                counts[code] = 0;
            }
            right += most;
        }
        int commonest = 0;
        int valued = 0;
        for (int total : totals) {
            commonest = Math.max(commonest, total);
            valued += total;
        }
        return (right - commonest) / Math.max(1.0, valued - commonest);
    }

    List<Contrast> contrasts(double level) {
        List<Contrast> found = new ArrayList<>();
        int[] counts = new int[values.size()];
        for (int community = 0; community < sizes.length; community++) {
            int size = sizes[community];
            for (int code : count(community, counts)) {
                double inside = (double) counts[code] / size;
                double elsewhere = (double) (totals[code] - counts[code]) / Math.max(1, population - size);
                if (inside - elsewhere >= LEAST_DIFFERENCE
                        && inside * (1 - elsewhere) >= LEAST_ODDS_RATIO * elsewhere * (1 - inside)
                        && tail(counts[code], size, totals[code], population) < level / values.size()) {
                    found.add(new Contrast(
                            community,
                            attribute,
                            Traits.Kind.CATEGORY,
                            values.get(code),
                            inside,
                            (double) totals[code] / population,
                            inside - elsewhere));
                }
                counts[code] = 0;
            }
        }
        return found;
    }

    /** Adds the members' values to the counts, and gives the codes that occurred. */
    private int[] count(int community, int[] counts) {
        int[] seen = new int[Math.min(counts.length, communities.size(community))];
        int distinct = 0;
        for (int i = 0; i < communities.size(community); i++) {
            int code = codes[communities.member(community, i)];
            if (code >= 0 && counts[code]++ == 0) {
                seen[distinct++] = code;
            }
        }
        return Arrays.copyOf(seen, distinct);
    }

    /** The chance that so many nodes drawn from the population include at least {@code seen} of the marked ones. */
    static double tail(int seen, int drawn, int marked, int population) {
        double term = StrictMath.exp(LogFactorial.choose(marked, seen)
                + LogFactorial.choose(population - marked, drawn - seen)
                - LogFactorial.choose(population, drawn));
        double sum = 0;
        for (double k = seen; term > Math.ulp(sum); k++) {
            sum += term;
            term *= (marked - k) * (drawn - k) / ((k + 1) * (population - marked - drawn + k + 1));
        }
        return sum;
    }
}
