package org.blockline.benchmark;

/**
 * One program's run on one sample, judged by {@code blockline score}.
 *
 * @param known the number of known groups
 * @param found the number of communities
 */
record Outcome(Run run, int links, int known, int found, double nmi, double ami) {}
