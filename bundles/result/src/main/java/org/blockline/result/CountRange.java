package org.blockline.result;

/** The finding that says how many communities there could be: the counts that fit nearly as well as the answer's. */
public record CountRange(int fewest, int most) {}
