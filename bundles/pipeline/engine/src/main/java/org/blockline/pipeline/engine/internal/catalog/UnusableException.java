package org.blockline.pipeline.engine.internal.catalog;

/** The engine's own words for why a stage cannot be used, as opposed to something that the stage threw. */
public final class UnusableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnusableException(String reason) {
        super(reason);
    }
}
