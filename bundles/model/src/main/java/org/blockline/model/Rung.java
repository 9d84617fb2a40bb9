package org.blockline.model;

/**
 * The groups that a search found at one step on a ladder of resolutions.
 *
 * @param resolution that of modularity: how many times denser than chance a group had to be
 * @param value the criterion's; lower is better
 */
public record Rung(Partition groups, double resolution, double value) {}
