package org.blockline.pipeline.engine.internal.catalog;

/** A service as the container offers it, before any of its code has run. */
public interface Offer {
    boolean isOf(Kind<?> kind);

    /** The symbolic name of its bundle. */
    String bundle();

    /** Its bundle and jar, for messages. */
    String origin();

    int ranking();

    /** Whether its bundle has taken it back. */
    boolean withdrawn();

    /**
     * The service object, the same one each time.
     *
     * @throws UnusableException if it cannot be made
     */
    Object service();
}
