package org.blockline.cli.internal.serve;

import com.google.gson.JsonArray;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.cli.internal.serve.Message.Integers;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Arrangement;
import org.blockline.result.CountRange;
import org.blockline.result.Detection;
import org.blockline.result.Gaps;
import org.blockline.result.Groups;
import org.blockline.result.Quality;
import org.blockline.result.Review;
import org.blockline.support.export.Column;
import org.blockline.support.export.CommunityTables;
import org.blockline.support.export.Credit;
import org.blockline.support.export.NodeTables;
import org.blockline.support.export.Table;

/** Results as replies. Nodes go by their numbers in the network that was given, even if only a part was kept. */
public record Replies(Network given, Advice advice) {
    public Message of(Arrangement arrangement) {
        int[] numbers = numbers(arrangement.input().network());
        int[] order = arrangement.ordering().toArray();
        Arrays.setAll(order, position -> numbers[order[position]]);
        return new Message().withArray("order", new Integers(order));
    }

    public Message of(Detection detection) {
        Message reply = verdict(detection, detection.quality())
                .with("count", detection.count())
                .withArray(
                        "community",
                        spread(detection.network(), detection.communities().partition(), detection::number));
        detection
                .findings()
                .get(CountRange.class)
                .ifPresent(range -> reply.with("count_range", List.of(range.fewest(), range.most())));
        return reply;
    }

    public Message of(Review review) {
        Detection detection = review.detection();
        Groups judged = review.assessment().judged();
        List<List<Integer>> unparted =
                detection.findings().get(Gaps.class).map(Gaps::unparted).orElse(List.of());
        return verdict(detection, review.assessment().quality())
                .with("count", judged.partition().count())
                .with("names", judged.names())
                .with(
                        "unparted",
                        unparted.stream()
                                .map(set -> set.stream()
                                        .map(detection::number)
                                        .sorted()
                                        .toList())
                                .toList())
                .withArray(
                        "community",
                        spread(review.assessment().input().network(), judged.partition(), group -> group + 1));
    }

    private Message verdict(Detection detection, Quality quality) {
        return new Message()
                .with("evidence", detection.evidence().name().toLowerCase(Locale.ROOT))
                .with(
                        "reasons",
                        Credit.reasons(detection).stream().map(advice::parts).toList())
                .with("modularity", quality.modularity());
    }

    /** Says who the nodes are, for a client that did not send them all. */
    public Message withIds(Message reply) {
        reply.with(
                "ids", IntStream.range(0, given.nodeCount()).mapToObj(given::id).toList());
        int[] modes = new int[given.nodeCount()];
        Arrays.setAll(modes, node -> given.secondMode(node) ? 2 : 1);
        return reply.withArray("mode", new Integers(modes));
    }

    /** An array for each column. */
    public Message table(String name, Detection detection) {
        Table table = switch (name) {
            case "nodes" -> NodeTables.of(detection);
            case "communities" -> CommunityTables.of(detection);
            case "levels" -> levels(detection);
            default -> throw new InputException("The tables are nodes, communities and levels, not '" + name + "'.");
        };
        Message reply = new Message();
        table.columns().forEach(column -> reply.withArray(column.name(), array(column, table.rows())));
        // The number takes the place of the id, which the client knows.
        return name.equals("communities") ? reply : reply.withArray("node", new Integers(numbers(detection.network())));
    }

    private static Table levels(Detection detection) {
        List<Column> columns = new ArrayList<>();
        for (Partition level : detection.levels()) {
            IntUnaryOperator numbers = CommunityTables.numbers(detection, level);
            columns.add(new Column(
                    "level_" + (columns.size() + 1),
                    Attributes.Type.INTEGER,
                    node -> level.of(node) == Partition.NONE
                            ? null
                            : Integer.toString(numbers.applyAsInt(level.of(node)))));
        }
        return new Table(detection.network().nodeCount(), columns);
    }

    private static Message.Array array(Column column, int rows) {
        if (column.type() == Attributes.Type.REAL) {
            double[] reals = new double[rows];
            Arrays.setAll(
                    reals,
                    row -> Optional.ofNullable(column.at(row))
                            .map(Double::valueOf)
                            .orElse(Double.NaN));
            return new Message.Reals(DoubleBuffer.wrap(reals));
        }
        // Listing the values serves text, truth values and numbers of any size alike.
        Map<String, Integer> places = new HashMap<>();
        JsonArray values = new JsonArray();
        int[] entries = new int[rows];
        for (int row = 0; row < rows; row++) {
            String cell = column.at(row);
            if (cell != null && places.putIfAbsent(cell, values.size()) == null) {
                switch (column.type()) {
                    case INTEGER -> values.add(Long.valueOf(cell));
                    case BOOLEAN -> values.add(Boolean.valueOf(cell));
                    default -> values.add(cell);
                }
            }
            entries[row] = places.getOrDefault(cell, Integers.MISSING);
        }
        return new Integers(IntBuffer.wrap(entries), Optional.of(values));
    }

    private Integers spread(Network kept, Partition groups, IntUnaryOperator numberOf) {
        int[] numbers = numbers(kept);
        int[] entries = new int[given.nodeCount()];
        Arrays.fill(entries, Integers.MISSING);
        for (int node = 0; node < numbers.length; node++) {
            if (groups.of(node) != Partition.NONE) {
                entries[numbers[node]] = numberOf.applyAsInt(groups.of(node));
            }
        }
        return new Integers(entries);
    }

    private int[] numbers(Network kept) {
        int[] numbers = new int[kept.nodeCount()];
        Arrays.setAll(numbers, node -> kept.nodeCount() == given.nodeCount() ? node : numberOf(kept, node));
        return numbers;
    }

    private int numberOf(Network kept, int node) {
        String id = kept.id(node);
        if (kept.twoMode() || !given.twoMode()) {
            return given.find(id, given.twoMode() && kept.secondMode(node)).orElseThrow();
        }
        // A preset has made the two modes one. If they shared an id, each now starts with 1: or 2:.
        OptionalInt found = given.find(id, false);
        found = found.isPresent() ? found : given.find(id, true);
        return found.orElseGet(
                () -> given.find(id.substring(2), id.startsWith("2:")).orElseThrow());
    }
}
