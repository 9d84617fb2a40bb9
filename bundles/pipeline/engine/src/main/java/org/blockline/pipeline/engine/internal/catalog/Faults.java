package org.blockline.pipeline.engine.internal.catalog;

import java.util.Objects;
import org.blockline.pipeline.StageException;
import org.jspecify.annotations.Nullable;

/** Puts what a stage threw into words. */
final class Faults {
    private static final int DEEPEST_CAUSE = 5;

    private Faults() {}

    /** A full heap is the machine's limit, whichever stage meets it. */
    static void rethrowIfFatal(Throwable thrown) {
        if (thrown instanceof VirtualMachineError error && !(thrown instanceof StackOverflowError)) {
            throw error;
        }
    }

    static StageException wentAway(String subject, @Nullable Throwable cause) {
        return new StageException(
                subject + " went away during the run, as its bundle was stopped, updated or removed. Run again.",
                cause);
    }

    /** The first throwable in the chain that has something to say, as the end of a sentence. */
    static String describe(Throwable thrown) {
        Throwable telling = thrown;
        for (int depth = 0; depth < DEEPEST_CAUSE && telling.getMessage() == null; depth++) {
            telling = Objects.requireNonNullElse(telling.getCause(), telling);
        }
        String type = telling.getClass().getSimpleName();
        String message = telling.getMessage();
        if (message == null) {
            return type + ".";
        }
        return (telling instanceof UnusableException ? "" : type + ": ") + message + (message.endsWith(".") ? "" : ".");
    }
}
