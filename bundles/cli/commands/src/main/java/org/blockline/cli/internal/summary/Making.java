package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.model.Transformation;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The lines of a summary that say how a network was made, and how its layers fare under a partition. */
final class Making {
    /** More names would not fit a line. */
    private static final int MOST_COLUMNS = 6;

    private Making() {}

    /** The columns that gave the points, and the transforms. Nothing for a network that is as it was read. */
    static String lines(Network network) {
        StringBuilder lines = new StringBuilder();
        if (network.points().isPresent()) {
            List<String> columns = network.points().get().columns();
            lines.append("Points from " + Wording.count(columns.size(), "column") + ": " + some(columns) + "\n");
        }
        if (!network.transformations().isEmpty()) {
            lines.append(network.transformations().stream()
                    .map(step -> step(step, network.points().isPresent()))
                    .collect(Collectors.joining(", then ", "Made by ", "\n")));
        }
        return lines.toString();
    }

    private static String some(List<String> columns) {
        List<String> names = new ArrayList<>(columns.stream().map(Text::name).toList());
        if (names.size() > MOST_COLUMNS) {
            names.subList(MOST_COLUMNS - 2, names.size() - 1).clear();
            names.add(MOST_COLUMNS - 2, "...");
        }
        return String.join(", ", names);
    }

    /** A transform's first setting is its main one. The further ones of ours are all about points. */
    private static String step(Transformation step, boolean points) {
        return step.id()
                + step.settings().entrySet().stream()
                        .limit(points ? Long.MAX_VALUE : 1)
                        .map(setting -> " " + setting.getKey() + "="
                                + Text.harmless(setting.getValue().toString()))
                        .collect(Collectors.joining());
    }

    static void layers(Table table, Network network, Partition partition) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : network.layers()) {
            if (layer.negative()) {
                table.row(
                        "Negative weight",
                        Numbers.fixed(100 * layer.shareBetween(partition), 1) + "% of it lies between communities");
            } else {
                layers.add(layer);
            }
        }
        if (!layers.isEmpty()) {
            int rest = layers.size() - Summaries.MOST_ROWS;
            table.row(
                    "Modularity by layer",
                    layers.stream()
                                    .limit(Summaries.MOST_ROWS)
                                    .map(layer -> (layer.name().isEmpty() ? "(no name)" : Text.name(layer.name())) + " "
                                            + Numbers.fixed(layer.modularity(partition), 4))
                                    .collect(Collectors.joining(", "))
                            + (rest > 0 ? " and " + Numbers.whole(rest) + " more" : ""));
        }
    }
}
