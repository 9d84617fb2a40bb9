package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Roles;
import org.blockline.result.Stability;
import org.jspecify.annotations.Nullable;

/** The largest communities, with what each is and how far it holds, and the nodes between them. */
final class CommunityList {
    private static final int NAMES = 3;

    /** Guimerà and Amaral's connectors spread their links more than this. With two communities the most is 0.5. */
    private static final double BRIDGE = 0.62;

    /** Their hubs lie so many standard deviations above their community. */
    private static final double HUB = 2.5;

    /** Hennig's rule of thumb for a stable cluster. */
    private static final double STABLE = 0.75;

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
                    Text.whole(partition.size(community)),
                    stability.isPresent() ? Text.fixed(stability.get().of(community), 2) : null,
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
                stable += stability.get().of(community) >= STABLE ? 1 : 0;
            }
            table.row(
                    "Consensus",
                    "of " + stability.get().runs() + " runs; " + Text.whole(stable) + " of "
                            + Text.count(detection.count(), "community") + " came back with stability " + STABLE
                            + " or more");
        }
        Optional<Roles> roles = detection.findings().get(Roles.class);
        if (roles.isPresent() && detection.count() > 1) {
            addHighest(table, "Hubs", detection, roles.get()::hubScore, HUB);
            addHighest(table, "Bridges", detection, roles.get()::participation, BRIDGE);
        }
    }

    private static void addHighest(
            Table table, String term, Detection detection, IntToDoubleFunction score, double least) {
        List<Integer> highest = new ArrayList<>();
        int count = 0;
        double lowest = least;
        for (int node = 0; node < detection.graph().nodeCount(); node++) {
            double value = score.applyAsDouble(node);
            count += value > least ? 1 : 0;
            if (value > lowest) {
                int place = 0;
                while (place < highest.size() && score.applyAsDouble(highest.get(place)) >= value) {
                    place++;
                }
                highest.add(place, node);
                lowest = highest.size() < NAMES ? least : score.applyAsDouble(highest.get(NAMES - 1));
            }
        }
        if (count > 0) {
            table.row(
                    term,
                    labels(detection, highest) + (count > NAMES ? " and " + Text.whole(count - NAMES) + " more" : ""));
        }
    }
}
