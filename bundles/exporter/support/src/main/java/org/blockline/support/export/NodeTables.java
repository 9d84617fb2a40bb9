package org.blockline.support.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.Communities;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Arrangement;
import org.blockline.result.Certainty;
import org.blockline.result.Detection;
import org.blockline.result.Identities;
import org.blockline.result.Roles;
import org.blockline.result.Stability;
import org.blockline.result.Tracking;
import org.blockline.support.words.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Results as tables with a row for each node, in file order. The first two columns are {@code node} and
 * {@code label}. Communities and positions count from 1.
 */
public final class NodeTables {
    private NodeTables() {}

    /** The nodes and their attributes. Points that have no links yet come with their coordinates. */
    public static Table of(Network network) {
        List<Column> columns = names(network);
        columns.addAll(PointTable.coordinates(network));
        return complete(network, columns, List.of());
    }

    /** The nodes with their position and attributes. */
    public static Table of(Arrangement arrangement) {
        Network network = arrangement.input().network();
        List<Column> columns = names(network);
        columns.add(positions(arrangement));
        return complete(network, columns, List.of());
    }

    /** The nodes with all that was found, a column for each level if there are several, and their attributes. */
    public static Table of(Detection detection) {
        List<Column> columns = found(detection, detection::number);
        List<Partition> levels = detection.levels();
        for (int level = 0; levels.size() > 1 && level < levels.size(); level++) {
            columns.add(communities(
                    "level_" + (level + 1), levels.get(level), CommunityTables.numbers(detection, levels.get(level))));
        }
        return complete(detection.network(), columns, roles(detection));
    }

    /** A table for each window, all with the same columns. Communities go by their lasting ids. */
    public static List<Table> of(Tracking tracking) {
        boolean twoMode = tracking.windows().stream()
                .anyMatch(window -> window.detection().network().twoMode());
        return IntStream.range(0, tracking.windows().size())
                .mapToObj(index -> window(tracking.windows().get(index), index, twoMode))
                .toList();
    }

    private static Table window(Tracking.Window window, int index, boolean twoMode) {
        Network network = window.detection().network();
        List<Column> columns = found(window.detection(), window.ids()::get);
        if (twoMode) {
            columns.add(modes(network));
        }
        columns.add(Column.integers("window", node -> index));
        columns.add(Column.text("window_label", node -> window.label()));
        columns.addAll(roles(window.detection()));
        return new Table(network.nodeCount(), List.copyOf(columns));
    }

    private static List<Column> names(Network network) {
        return new ArrayList<>(List.of(Column.text("node", network::id), Column.text("label", network::label)));
    }

    private static List<Column> found(Detection detection, IntUnaryOperator idOf) {
        Certainty certainty = detection.certainty();
        Communities communities = detection.communities();
        List<Column> columns = names(detection.network());
        columns.add(communities("community", communities.partition(), idOf));
        columns.add(new Column("confidence", Attributes.Type.REAL, node -> Numbers.share(certainty.confidence(node))));
        columns.add(positions(detection.arrangement()));
        columns.add(
                new Column("boundary", Attributes.Type.BOOLEAN, node -> Boolean.toString(certainty.boundary(node))));
        columns.add(Column.text("also", node -> also(communities, node, idOf)));
        return columns;
    }

    /** These come last, so that a program that counts columns finds the others where release 1.0 had them. */
    private static List<Column> roles(Detection detection) {
        List<Column> columns = new ArrayList<>();
        Optional<Roles> roles = detection.findings().get(Roles.class);
        if (roles.isPresent()) {
            columns.add(new Column(
                    "participation",
                    Attributes.Type.REAL,
                    node -> Numbers.share(roles.get().participation(node))));
            columns.add(new Column(
                    "hub_z",
                    Attributes.Type.REAL,
                    node -> Numbers.sixPlaces(roles.get().hubScore(node))));
        }
        Optional<Stability> stability = detection.findings().get(Stability.class);
        if (stability.isPresent()) {
            columns.add(new Column(
                    "stayed",
                    Attributes.Type.REAL,
                    node -> Numbers.share(stability.get().stayed(node))));
        }
        Optional<Identities> identities = detection.findings().get(Identities.class);
        if (identities.isPresent()
                && IntStream.range(0, detection.count())
                        .anyMatch(community -> identities.get().name(community).isPresent())) {
            Partition homes = detection.communities().partition();
            columns.add(Column.text(
                    "community_name",
                    node -> homes.of(node) == Partition.NONE
                            ? null
                            : identities.get().name(homes.of(node)).orElse(null)));
        }
        return columns;
    }

    private static @Nullable String also(Communities communities, int node, IntUnaryOperator idOf) {
        if (communities.overlaps().isEmpty() || communities.also(node).isEmpty()) {
            return null;
        }
        return communities.also(node).stream()
                .map(community -> Integer.toString(idOf.applyAsInt(community)))
                .collect(Collectors.joining(" "));
    }

    private static Column communities(String name, Partition partition, IntUnaryOperator idOf) {
        return new Column(
                name,
                Attributes.Type.INTEGER,
                node -> partition.of(node) == Partition.NONE
                        ? null
                        : Integer.toString(idOf.applyAsInt(partition.of(node))));
    }

    private static Column positions(Arrangement arrangement) {
        return Column.integers("position", node -> arrangement.ordering().positionOf(node) + 1);
    }

    private static Column modes(Network network) {
        return Column.integers("mode", node -> network.secondMode(node) ? 2 : 1);
    }

    private static Table complete(Network network, List<Column> columns, List<Column> last) {
        if (network.twoMode()) {
            columns.add(modes(network));
        }
        return new Table(network.nodeCount(), columns).with(network.nodeAttributes(), last);
    }
}
