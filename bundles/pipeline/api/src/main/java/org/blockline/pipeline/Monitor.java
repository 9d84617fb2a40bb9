package org.blockline.pipeline;

import org.osgi.annotation.versioning.ConsumerType;

/** Watches a job, and can stop it. It is called often and from any thread. */
@ConsumerType
public interface Monitor {
    /** Shows nothing and never cancels. */
    Monitor SILENT = new Monitor() {};

    /**
     * The job is in a stage, such as "reading" or "ordering".
     *
     * @param share of that stage's work, from 0 to 1
     */
    default void progress(String stage, double share) {}

    /** Once this is true, the job throws {@link java.util.concurrent.CancellationException} within a second. */
    default boolean cancelled() {
        return false;
    }
}
