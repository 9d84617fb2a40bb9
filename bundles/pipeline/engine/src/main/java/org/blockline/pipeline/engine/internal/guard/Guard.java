package org.blockline.pipeline.engine.internal.guard;

import java.util.List;
import java.util.function.Supplier;
import org.blockline.model.Graph;
import org.blockline.model.Partition;
import org.blockline.pipeline.StageException;
import org.blockline.pipeline.engine.internal.catalog.Provider;
import org.blockline.refiner.Answer;
import org.blockline.stage.Setting;
import org.blockline.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the pipeline and a stage. A method that may be in a hot loop catches by itself, not through a lambda,
 * so that a call allocates nothing.
 */
abstract class Guard<T extends Stage> implements Stage {
    final Provider<T> provider;
    final T stage;

    Guard(Provider<T> provider) {
        this.provider = provider;
        this.stage = provider.stage();
    }

    @Override
    public final String id() {
        return provider.id();
    }

    @Override
    public final String description() {
        return provider.description();
    }

    @Override
    public final List<Setting<?>> settings() {
        return provider.settings();
    }

    /** For a call that is in no hot loop. */
    final <R> R called(Supplier<R> call) {
        try {
            return present(call.get());
        } catch (Throwable thrown) {
            throw provider.blame(thrown);
        }
    }

    final <R> R present(@Nullable R result) {
        if (result == null) {
            throw provider.invalid("null");
        }
        return result;
    }

    /** Words for a fault that the run can do without. A stage that went away is no such case: another would stand in. */
    final String asWarning(Throwable thrown) {
        RuntimeException fault = provider.blame(thrown);
        if (fault instanceof StageException && !provider.withdrawn()) {
            return String.valueOf(fault.getMessage());
        }
        throw fault;
    }

    final void checkPlacesLinkedNodes(Partition partition, Graph graph) {
        checkSize("a partition", present(partition).nodeCount(), graph.nodeCount());
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (partition.of(node) == Partition.NONE && graph.degree(node) > 0) {
                throw provider.invalid("no community for the node at position " + node + ", which has links");
            }
        }
    }

    /** An answer places every node by construction, so only its graph is left to check. */
    final Answer ofSameGraph(@Nullable Answer result, Answer given) {
        Answer answer = present(result);
        if (!answer.graph().equals(given.graph())) {
            throw provider.invalid("an answer for another graph");
        }
        return answer;
    }

    final Answer ofSameCommunities(Answer result, Answer given) {
        if (!ofSameGraph(result, given).partition().equals(given.partition())) {
            throw provider.invalid("other communities than it was given");
        }
        return result;
    }

    final void checkSize(String what, int size, int expected) {
        if (size != expected) {
            throw provider.invalid(what + " of " + size + " nodes for a network of " + expected);
        }
    }
}
