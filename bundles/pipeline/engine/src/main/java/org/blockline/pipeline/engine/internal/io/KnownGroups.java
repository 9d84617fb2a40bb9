package org.blockline.pipeline.engine.internal.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Makes a partition of the values of a node attribute, the network's own or that of a table. */
final class KnownGroups {
    /** What tools call the column of groups, the likeliest first. */
    private static final List<String> COLUMNS = List.of(
            "community",
            "group",
            "cluster",
            "partition",
            "membership",
            "modularity_class",
            "modularity class",
            "class",
            "module",
            "block",
            "truth",
            "gt",
            "club",
            "category",
            "value",
            NodeColumns.unnamed(1));

    private KnownGroups() {}

    static Groups inAttribute(Network network, String attribute, Context context) {
        Attributes attributes = network.nodeAttributes();
        return of(network, attribute, node -> attributes.value(attribute, node), context);
    }

    /** Some data sets keep each node's class as its label. */
    static Groups inLabels(Network network, Context context) {
        return of(network, "label", node -> Optional.of(network.label(node)), context);
    }

    static Groups inTable(Network network, Network whole, Network table, Context context) {
        table.notes().forEach(context::warn);
        NodeMatch match = NodeMatch.of(network, whole, table);
        IntFunction<Optional<String>> groupOfRow = column(table, context);
        int spare = match.spareRows(table).length;
        match.note(table).ifPresent(context::warn);
        if (spare > 0) {
            context.warn(Wording.count(spare, "node") + " of " + table.name() + (spare == 1 ? " is" : " are")
                    + " not in the network.");
        }
        return of(
                network,
                table.name(),
                node -> match.row(node) == NodeMatch.MISSING ? Optional.empty() : groupOfRow.apply(match.row(node)),
                context);
    }

    private static IntFunction<Optional<String>> column(Network table, Context context) {
        Attributes attributes = table.nodeAttributes();
        List<String> names = attributes.names();
        if (names.isEmpty() && !table.label(0).equals(table.id(0)) && table.recordCount() == 0) {
            return row -> Optional.of(table.label(row));
        }
        String name = COLUMNS.stream()
                .flatMap(known -> names.stream().filter(known::equalsIgnoreCase))
                .findFirst()
                .or(() -> onlyColumn(names))
                .orElseThrow(() -> new InputException(table.name()
                        + (names.isEmpty()
                                ? " holds no groups. Give a table with the nodes' ids and their groups."
                                : " has no column named community or group, but " + Wording.listed(names)
                                        + ". Give the file with --nodes, and name the column in its place.")));
        if (name.equals(NodeColumns.unnamed(1)) && names.size() > 1) {
            long several = IntStream.range(0, table.nodeCount())
                    .filter(row -> attributes.value(NodeColumns.unnamed(2), row).isPresent())
                    .count();
            context.warn(Wording.count(several, "node has", "nodes have") + " further groups in " + table.name()
                    + ". Only the first counts.");
        } else if (names.size() > 1 && !name.equalsIgnoreCase(COLUMNS.get(0))) {
            context.warn("The groups of " + table.name() + " were taken from " + Wording.quoted(name)
                    + ". For another column, give the file with --nodes and name the column in its place.");
        }
        return row -> attributes.value(name, row);
    }

    /** A saved ordering has one column too, but no groups. */
    private static Optional<String> onlyColumn(List<String> names) {
        return names.size() == 1 && !names.contains("position") ? Optional.of(names.get(0)) : Optional.empty();
    }

    private static Groups of(Network network, String origin, IntFunction<Optional<String>> value, Context context) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] groups = new int[network.nodeCount()];

        Set<String> unknown = new TreeSet<>();
        for (int node = 0; node < groups.length; node++) {
            String name = value.apply(node).orElse("");
            // "None" is an answer to many a question.
            boolean missing = Cells.isMissing(name) && !name.equalsIgnoreCase("none");
            if (missing) {
                unknown.add(name);
            }
            groups[node] = name.isEmpty() || missing
                    ? Partition.NONE
                    : numbers.computeIfAbsent(name, unused -> numbers.size());
        }
        if (!unknown.isEmpty()) {
            context.warn(Wording.listed(List.copyOf(unknown)) + " in " + origin
                    + " was taken for no group. If it is a group's name, spell it otherwise.");
        }
        if (numbers.isEmpty()) {
            throw new InputException(origin + " gives no node of " + network.name() + " a group.");
        }

        LookAlikes.among("groups", numbers.keySet(), origin).ifPresent(context::warn);
        return new Groups(origin, Partition.fromLabels(groups), List.copyOf(numbers.keySet()));
    }
}
