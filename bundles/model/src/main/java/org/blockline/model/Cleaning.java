package org.blockline.model;

/**
 * The link records that did not become links of their own.
 *
 * @param repeats records merged into an earlier one for the same link
 * @param badWeights records with a negative, NaN or infinite weight
 */
public record Cleaning(int repeats, int selfLoops, int zeroWeights, int badWeights) {
    static final Cleaning NONE = new Cleaning(0, 0, 0, 0);
}
