package org.blockline.optimizer;

import java.util.List;
import org.blockline.model.Ordering;
import org.blockline.model.Rung;

/** An ordering, with the groups from which an {@link Optimizer} made it. Immutable. */
public final class Hierarchy {
    private final Ordering ordering;
    private final Rung best;
    private final List<Rung> rungs;

    private Hierarchy(Ordering ordering, Rung best, List<Rung> rungs) {
        this.ordering = ordering;
        this.best = best;
        this.rungs = List.copyOf(rungs);
    }

    /**
     * The values of the rungs are for the graph as the criterion has {@code weighted} it.
     *
     * @param best each of its groups is one run of the ordering
     * @param rungs all that were tried; they need not be nested
     */
    public static Hierarchy of(Ordering ordering, Rung best, List<Rung> rungs) {
        return new Hierarchy(ordering, best, rungs);
    }

    /** The order of the nodes. */
    public Ordering ordering() {
        return ordering;
    }

    /** The groups that the blocks should start from. */
    public Rung best() {
        return best;
    }

    /** All that were tried. They give the range of counts. */
    public List<Rung> rungs() {
        return rungs;
    }
}
