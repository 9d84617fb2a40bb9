package org.blockline.loader.support.listing;

/** What a file says about the direction of one link. */
public enum Direction {
    ARC,
    EDGE,
    /** Nothing: it is as the whole network is. */
    DEFAULT;

    public static Direction of(boolean directed) {
        return directed ? ARC : EDGE;
    }
}
