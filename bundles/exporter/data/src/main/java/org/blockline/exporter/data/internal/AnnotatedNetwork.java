package org.blockline.exporter.data.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.support.colour.Palette;
import org.blockline.support.export.Column;
import org.blockline.support.export.LinkTable;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.Table;

/**
 * The input network with what was found added to its nodes, as network formats hold it.
 *
 * @param ids each node's id, unique across both modes
 * @param nodeData the label first, then what was found and the input's attributes
 * @param links the source and target first, then any weight and the input's attributes
 * @param colours each node's colour as {@code 0xRRGGBB}, if there are communities
 * @param multigraph whether two records may join the same nodes, which some readers must be told
 */
record AnnotatedNetwork(
        Network network,
        IntFunction<String> ids,
        List<Column> nodeData,
        Table links,
        Optional<IntUnaryOperator> colours,
        boolean multigraph) {
    /** The results that hold one network. */
    static final Set<Class<? extends Result>> RESULTS = Set.of(Inspection.class, Arrangement.class, Detection.class);

    static AnnotatedNetwork of(Result result, Context context) {
        if (result instanceof Detection detection) {
            Palette palette = Palette.of(detection);
            Partition partition = detection.communities().partition();
            IntUnaryOperator colours = node -> palette.rgb(partition.of(node));
            return of(detection.arrangement().input(), NodeTables.of(detection), Optional.of(colours), context);
        } else if (result instanceof Arrangement arrangement) {
            return of(arrangement.input(), NodeTables.of(arrangement), Optional.empty(), context);
        }
        Inspection inspection = (Inspection) result;
        return of(inspection, NodeTables.of(inspection.network()), Optional.empty(), context);
    }

    private static AnnotatedNetwork of(
            Inspection input, Table nodes, Optional<IntUnaryOperator> colours, Context context) {
        Network network = input.network();
        IntFunction<String> ids = uniqueIds(network, context);
        Table links = LinkTable.of(network, ids);
        List<Column> nodeData = nodes.columns().subList(1, nodes.columns().size());
        return new AnnotatedNetwork(
                network,
                ids,
                nodeData,
                links,
                colours,
                links.rows() > input.graph().linkCount());
    }

    private static IntFunction<String> uniqueIds(Network network, Context context) {
        if (!network.twoMode()
                || IntStream.range(0, network.nodeCount()).mapToObj(network::id).allMatch(new HashSet<>()::add)) {
            return network::id;
        }
        context.warn("Both modes use the same ids, which a network file does not allow."
                + " There each id starts with its mode, 1: or 2:.");
        return node -> (network.secondMode(node) ? "2:" : "1:") + network.id(node);
    }

    String source(int link) {
        return Objects.requireNonNull(links.columns().get(0).at(link));
    }

    String target(int link) {
        return Objects.requireNonNull(links.columns().get(1).at(link));
    }

    /** The weight if there is one, then the input's attributes. */
    List<Column> linkData() {
        return links.columns().subList(2, links.columns().size());
    }

    /** The attributes x and y, if the node has both as numbers: the layout that it came with. */
    List<Column> place(int node) {
        List<Column> axes = new ArrayList<>();
        for (Column column : nodeData) {
            boolean number = column.type() == Attributes.Type.REAL || column.type() == Attributes.Type.INTEGER;
            if (number && (column.name().equals("x") || column.name().equals("y")) && column.at(node) != null) {
                axes.add(new Column(column.name(), Attributes.Type.REAL, column.cells()));
            }
        }
        return axes.size() == 2 ? axes : List.of();
    }

    /** The colours as a column of {@code #RRGGBB}, or no column. */
    List<Column> hexColours(String name) {
        return colours.stream()
                .map(rgb -> Column.text(
                        name,
                        node -> "#"
                                + Integer.toHexString(1 << 24 | rgb.applyAsInt(node))
                                        .substring(1)))
                .toList();
    }

    /**
     * The columns under names that are free. Gephi takes no notice of case, so neither does this.
     *
     * @param reserved the names, in lower case, that mean something of their own to the format's readers
     */
    static List<Column> avoiding(Set<String> reserved, List<Column> columns, Context context) {
        Set<String> taken = new HashSet<>(reserved);
        List<Column> renamed = new ArrayList<>();
        for (Column column : columns) {
            String name = column.name();
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name = "input_" + name;
            }
            if (!name.equals(column.name())) {
                context.warn("The attribute " + column.name() + " is called " + name
                        + " in this format, whose readers have another use for its name.");
            }
            renamed.add(column.named(name));
        }
        return renamed;
    }

    /** The cells that are not empty. */
    static Stream<String> cells(Column column, int rows) {
        return IntStream.range(0, rows).mapToObj(column::at).filter(Objects::nonNull);
    }

    /** Those of the names that no column of numbers has. A reader would choke on text under them. */
    static Set<String> unlessNumbers(List<Column> columns, String... names) {
        Set<String> reserved = new HashSet<>(List.of(names));
        for (Column column : columns) {
            if (column.type() == Attributes.Type.REAL || column.type() == Attributes.Type.INTEGER) {
                reserved.remove(column.name());
            }
        }
        return reserved;
    }

    /** The columns that a format needs under their own names, then the others, renamed where they clash. */
    static List<Column> joined(List<Column> needed, List<Column> others) {
        Set<String> taken = needed.stream().map(Column::name).collect(Collectors.toCollection(HashSet::new));
        List<Column> all = new ArrayList<>(needed);
        for (Column column : others) {
            String name = column.name();
            while (!taken.add(name)) {
                name = "input_" + name;
            }
            all.add(column.named(name));
        }
        return all;
    }
}
