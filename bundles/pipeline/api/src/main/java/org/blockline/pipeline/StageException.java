package org.blockline.pipeline;

import org.jspecify.annotations.Nullable;

/** A stage threw, returned something invalid, or went away during the run. The message names it and its bundle. */
public final class StageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault with a message that is fit to show, and what the stage threw, if it did. */
    public StageException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
