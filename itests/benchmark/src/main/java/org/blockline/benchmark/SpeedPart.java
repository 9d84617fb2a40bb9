package org.blockline.benchmark;

import java.io.IOException;
import java.util.Map;

/** Whole processes, from an edge list to a table of communities, on LFR networks with groups of 20 to 1,000 nodes. */
final class SpeedPart {
    /** A fifth of Leiden's own default, which favours its time. */
    private static final int ITERATIONS = 2;

    private static final int LINKS_PER_NODE = 10;

    private SpeedPart() {}

    static void besideLeiden(Programs programs, int mostLinks) throws IOException, InterruptedException {
        table("Speed");
        for (int links = mostLinks / 100; links <= mostLinks; links *= 10) {
            Sample sample = network(programs, links);
            row("Blockline", programs.ours(sample, Map.of()));
            row("Leiden", programs.leiden(sample, ITERATIONS));
        }
    }

    static void inLimitedHeap(Programs programs, int links) throws IOException, InterruptedException {
        table("With a heap of 12 GB");
        row("Blockline", programs.ours(network(programs, links), Map.of("BLOCKLINE_HEAP", "12g")));
    }

    private static Sample network(Programs programs, int links) throws IOException, InterruptedException {
        int nodes = links / LINKS_PER_NODE;
        return programs.generated("lfr mixing=0.4 nodes=" + nodes + " max-size=" + Math.min(1000, nodes / 3));
    }

    private static void table(String title) {
        Markdown.table(title, "links", "groups", "program", "seconds", "peak MB", "finds", "NMI", "seconds by stage");
    }

    private static void row(String program, Outcome outcome) {
        Markdown.row(
                outcome.links(),
                outcome.known(),
                program,
                Markdown.number(outcome.run().seconds(), 1),
                Markdown.number(outcome.run().megabytes(), 0),
                outcome.found(),
                Markdown.number(outcome.nmi(), 3),
                outcome.run().stages());
    }
}
