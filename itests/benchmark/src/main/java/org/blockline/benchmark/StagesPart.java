package org.blockline.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What each stage contributes: the default method with one part taken away or made poor. */
final class StagesPart {
    private static final List<String> NETWORKS =
            List.of("football.gml", "lfr mixing=0.6", "ring-of-cliques cliques=200", "clouds groups=4 nodes=2000");

    /** The better of two random orders, which one step of GSA cannot improve. */
    private static final String RANDOM_ORDER =
            "--optimizer gsa --set gsa.polish=false --set gsa.agents=2 --set gsa.iterations=1";

    private static final List<Map.Entry<String, String>> CHANGES = List.of(
            Map.entry("none", ""),
            Map.entry("no refiners", "--refiners none"),
            Map.entry("a spectral order", "--optimizer spectral"),
            Map.entry("a spectral order, no refiners", "--optimizer spectral --refiners none"),
            Map.entry("a random order", RANDOM_ORDER),
            Map.entry("a random order, no refiners", RANDOM_ORDER + " --refiners none"),
            Map.entry("the paper's filters and blocks", "--blocks profile --filters ao,ro"),
            Map.entry(
                    "`subgroup-moves` and `splitting` too",
                    "--refiners node-moves,merging,fragments,subgroup-moves,splitting,pruning,gaps"),
            Map.entry("modularity as the criterion", "--criterion modularity"));

    private StagesPart() {}

    static void run(Programs programs, List<Path> files) throws IOException, InterruptedException {
        List<String> columns = new ArrayList<>(List.of("change"));
        List<List<String>> rows = new ArrayList<>();
        CHANGES.forEach(change -> rows.add(new ArrayList<>(List.of(change.getKey()))));
        for (String name : Stream.concat(NETWORKS.stream(), files.stream().map(Path::toString))
                .toList()) {
            columns.add("`" + Path.of(name).getFileName() + "`");
            Sample sample = programs.sample(name);
            for (int row = 0; row < rows.size(); row++) {
                Outcome outcome = programs.ours(sample, CHANGES.get(row).getValue());
                rows.get(row).add(Markdown.number(outcome.ami(), 2) + " (" + outcome.found() + ")");
            }
        }
        Markdown.table("Stages: AMI (communities)", columns.toArray(String[]::new));
        rows.forEach(row -> Markdown.row(row.toArray()));
    }
}
