package org.blockline.criterion;

import java.util.List;
import java.util.Objects;
import org.blockline.model.Partition;
import org.blockline.result.Evidence;

/** What a {@link Criterion} makes of the partitions that were tried. Immutable. */
public final class Verdict {
    private final Partition partition;
    private final Evidence evidence;
    private final List<String> reasons;

    private Verdict(Partition partition, Evidence evidence, List<String> reasons) {
        this.partition = Objects.requireNonNull(partition);
        this.evidence = Objects.requireNonNull(evidence);
        this.reasons = reasons;
    }

    /** A verdict for one of the partitions tried, or for another. The result then says that they were overruled. */
    public static Verdict of(Partition partition, Evidence evidence) {
        return new Verdict(partition, evidence, List.of());
    }

    /** The same verdict, with a sentence for the user in place of the usual meaning of its evidence. */
    public Verdict because(String reason) {
        return new Verdict(partition, evidence, List.of(reason));
    }

    /** The communities. */
    public Partition partition() {
        return partition;
    }

    /** How sure it is that the graph has communities at all. */
    public Evidence evidence() {
        return evidence;
    }

    /** The sentence of {@link #because}, or none. */
    public List<String> reasons() {
        return reasons;
    }
}
