package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Stability;
import org.blockline.support.export.Standouts;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;
import org.jspecify.annotations.Nullable;

/** The largest communities, with what each is and how far it holds, and the nodes between them. */
final class CommunityList {
    private static final int NAMES = 3;

    private CommunityList() {}

    static String of(Detection detection, int width) {
        Partition partition = detection.communities().partition();
        Optional<Stability> stability = detection.findings().get(Stability.class);
        List<Integer> shown = Summaries.largest(partition);
        boolean named = false;
        Map<Integer, Integer> byNumber = new TreeMap<>();
        for (int community : shown) {
            named |= detection.name(community).isPresent();
            byNumber.put(detection.number(community), community);
        }
        Table table = new Table("rr" + (stability.isPresent() ? "r" : "") + (named ? "ll" : "l"), width);
        table.row(cells(
                "community",
                "size",
                stability.isPresent() ? "stability" : null,
                named ? "name" : null,
                "leading members"));
        for (int community : byNumber.values()) {
            table.row(cells(
                    Integer.toString(detection.number(community)),
                    Numbers.whole(partition.size(community)),
                    stability.isPresent() ? Numbers.fixed(stability.get().of(community), 2) : null,
                    named ? Text.name(detection.name(community).orElse("")) : null,
                    labels(detection, detection.leaders(community))));
        }
        return table + Summaries.rest(partition, shown);
    }

    private static List<String> cells(@Nullable String... some) {
        List<String> cells = new ArrayList<>();
        for (String cell : some) {
            if (cell != null) {
                cells.add(cell);
            }
        }
        return cells;
    }

    private static String labels(Detection detection, List<Integer> nodes) {
        List<String> labels = new ArrayList<>();
        for (int node : nodes.subList(0, Math.min(NAMES, nodes.size()))) {
            labels.add(Text.name(detection.network().label(node)));
        }
        return String.join(", ", labels);
    }

    static void addFigures(Table table, Detection detection) {
        Optional<Stability> stability = detection.findings().get(Stability.class);
        if (stability.isPresent()) {
            int stable = 0;
            for (int community = 0; community < detection.count(); community++) {
                stable += stability.get().of(community) >= Stability.STABLE ? 1 : 0;
            }
            table.row(
                    "Stability",
                    Numbers.whole(stable) + " of " + Wording.count(detection.count(), "community") + " reached "
                            + Stability.STABLE + " in "
                            + Wording.count(stability.get().runs(), "further run"));
        }
        addNodes(table, "Hubs", detection, Standouts.hubs(detection, NAMES));
        addNodes(table, "Bridges", detection, Standouts.bridges(detection, NAMES));
    }

    private static void addNodes(Table table, String term, Detection detection, List<Integer> nodes) {
        if (!nodes.isEmpty()) {
            table.row(term, labels(detection, nodes));
        }
    }
}
