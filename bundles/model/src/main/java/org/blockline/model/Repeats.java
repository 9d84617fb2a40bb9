package org.blockline.model;

/** What becomes of several records for one link. */
public enum Repeats {
    /** They count once, with the largest of their weights. */
    ONCE,
    /** Their weights add up, which makes the graph weighted. */
    SUM
}
