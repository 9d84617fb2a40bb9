package org.blockline.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** How well each program finds known groups. */
final class QualityPart {
    /** Leiden's own default. */
    private static final int ITERATIONS = 10;

    private static final List<String> NETWORKS = List.of(
            "football.gml",
            "polblogs.gml",
            "girvan-newman outside=6",
            "ring-of-cliques cliques=200",
            "planted nodes=10000 groups=200 mixing=0.5",
            "lfr mixing=0.3",
            "lfr mixing=0.6",
            "lfr mixing=0.7",
            "lfr mixing=0.6 min-size=10 max-size=50",
            "lfr mixing=0.7 min-size=10 max-size=50",
            "lfr mixing=0.6 nodes=5000",
            "lfr mixing=0.7 nodes=5000",
            "clouds groups=4 nodes=2000",
            "clouds groups=6 nodes=3000 dimensions=20",
            "clouds groups=3 nodes=1500 dimensions=10 distance=3",
            "lattice groups=3",
            "closure groups=4",
            "closure groups=5 team=5 degree=12 closures=0",
            "random",
            "lattice",
            "clouds nodes=2000",
            "clouds nodes=2000 dimensions=10",
            "closure",
            "closure team=5 degree=12 closures=0");

    private QualityPart() {}

    static void run(Programs programs) throws IOException, InterruptedException {
        Markdown.table("Quality", "network", "groups", "Blockline finds", "AMI", "Leiden finds", "AMI");
        double ourSum = 0;
        double theirSum = 0;
        int counted = 0;
        for (String name : NETWORKS) {
            Sample sample = programs.sample(name);
            Outcome ours = programs.ours(sample, Map.of());
            Outcome theirs = programs.leiden(sample, ITERATIONS);
            // Against one single group AMI is all or nothing, which would swamp the mean.
            boolean counts = ours.known() > 1;
            Markdown.row(
                    "`" + name + "`",
                    ours.known(),
                    ours.found(),
                    counts ? Markdown.number(ours.ami(), 3) : "",
                    theirs.found(),
                    counts ? Markdown.number(theirs.ami(), 3) : "");
            if (counts) {
                ourSum += ours.ami();
                theirSum += theirs.ami();
                counted++;
            }
        }
        Markdown.row("mean", "", "", Markdown.number(ourSum / counted, 3), "", Markdown.number(theirSum / counted, 3));
    }
}
