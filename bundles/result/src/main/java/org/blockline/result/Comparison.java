package org.blockline.result;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** Methods side by side, each on one or more networks with several seeds. Immutable. */
public final class Comparison implements Result {
    private final List<String> measures;
    private final Set<String> shares;
    private final List<Row> rows;
    private final List<String> warnings;

    private Comparison(List<String> measures, Set<String> shares, List<Row> rows, List<String> warnings) {
        this.measures = measures;
        this.shares = shares;
        this.rows = rows;
        this.warnings = warnings;
    }

    /** A comparison of these rows, which hold each method for each network. See {@link #isShare}. */
    public static Comparison of(
            List<String> measures, Set<String> shares, List<? extends Row> rows, List<String> warnings) {
        return new Comparison(List.copyOf(measures), Set.copyOf(shares), List.copyOf(rows), List.copyOf(warnings));
    }

    /** The runs of one method on one network. */
    @ProviderType
    public interface Row {
        /** The network's name. */
        String network();

        /** The words that tell the method from the others. */
        String method();

        /** A value for each seed, or none if the method failed or the measure does not apply to the network. */
        List<Double> values(String measure);

        /** Whether the criterion overruled the extractor's answer with any seed. */
        boolean overruled();
    }

    /** What was measured, as headings for people. */
    public List<String> measures() {
        return measures;
    }

    /** Whether a measure's whole range ends at 1, so that its values mean the same on every network. */
    public boolean isShare(String measure) {
        return shares.contains(measure);
    }

    /** The rows, network by network. */
    public List<Row> rows() {
        return rows;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
