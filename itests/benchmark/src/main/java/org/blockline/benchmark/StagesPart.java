package org.blockline.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What each stage contributes: the default method with one part taken away or made poor. */
final class StagesPart {
    private static final List<String> NETWORKS = List.of(
            "football.gml",
            "lfr mixing=0.6",
            "planted nodes=2000 degree=5 mixing=0.2",
            "ring-of-cliques cliques=60",
            "clouds groups=4 nodes=2000");

    private static final String POOR_ORDER = "--optimizer spectral";

    private static final List<String> CHANGES = List.of(
            "",
            POOR_ORDER,
            "--refiners none",
            POOR_ORDER + " --refiners none",
            "--blocks profile --filters ao,ro",
            "--refiners node-moves,merging,fragments,pruning,gaps",
            "--refiners node-moves,merging,fragments,subgroup-moves,splitting,pruning",
            "--criterion modularity");

    private StagesPart() {}

    static void run(Programs programs) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("change"));
        List<List<String>> rows = new ArrayList<>();
        CHANGES.forEach(flags -> rows.add(new ArrayList<>(List.of(flags.isEmpty() ? "none" : "`" + flags + "`"))));
        for (String name : NETWORKS) {
            columns.add("`" + name + "`");
            Sample sample = programs.sample(name);
            for (int row = 0; row < rows.size(); row++) {
                Outcome outcome = programs.ours(sample, CHANGES.get(row));
                rows.get(row).add(Markdown.number(outcome.ami(), 2) + " (" + outcome.found() + ")");
            }
        }
        Markdown.table("Stages: AMI (communities)", columns.toArray(String[]::new));
        rows.forEach(row -> Markdown.row(row.toArray()));
    }
}
