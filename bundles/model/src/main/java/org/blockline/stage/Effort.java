package org.blockline.stage;

/** A budget of work, not of time, so that results do not depend on the machine. */
public enum Effort {
    FAST,
    NORMAL,
    BEST
}
