package org.blockline.support.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.blockline.model.Attributes;
import org.blockline.model.Partition;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Gaps;
import org.blockline.result.Quality;
import org.blockline.result.Stability;
import org.blockline.result.Ties;
import org.blockline.stage.Context;
import org.blockline.support.words.Numbers;
import org.jspecify.annotations.Nullable;

/** Results as tables with a row for each community, or for each tie between two. */
public final class CommunityTables {
    private CommunityTables() {}

    /** The communities that were found, by rising number. */
    public static Table of(Detection detection) {
        int[] rows = byNumber(detection);
        List<Column> columns = figures(Column.integers("community", detection::number), detection.quality());
        columns.add(Column.text("name", community -> detection.name(community).orElse(null)));
        columns.add(Column.text(
                "leaders",
                community -> joined(detection.leaders(community).stream().map(detection.network()::label))));
        columns.add(Column.text(
                "traits",
                community -> joined(detection.traits(community).stream().map(TraitWords::inFull))));
        detection.findings().get(Gaps.class).ifPresent(gaps -> {
            columns.add(new Column("gap", Attributes.Type.REAL, community -> Numbers.share(gaps.depth(community))));
            columns.add(new Column(
                    "gap_neighbour",
                    Attributes.Type.INTEGER,
                    community -> gaps.neighbour(community) == Partition.NONE
                            ? null
                            : Integer.toString(detection.number(gaps.neighbour(community)))));
        });
        detection
                .findings()
                .get(Stability.class)
                .ifPresent(stability -> columns.add(new Column(
                        "stability", Attributes.Type.REAL, community -> Numbers.share(stability.of(community)))));
        return new Table(
                rows.length,
                columns.stream()
                        .map(column -> new Column(column.name(), column.type(), row -> column.at(rows[row])))
                        .toList());
    }

    /** The communities that were judged, by the names that they came with. */
    public static Table of(Assessment assessment) {
        Quality quality = assessment.quality();
        return new Table(
                quality.communities().size(),
                figures(Column.text("community", assessment.judged().names()::get), quality));
    }

    /** The ties between the communities, which go by the given numbers. Without direction the source is the lower. The context hears if some are left out. */
    public static Table ties(Detection detection, IntUnaryOperator idOf, Context context) {
        Optional<Ties> found = detection.findings().get(Ties.class);
        if (found.isPresent() && found.get().omission().isPresent()) {
            context.warn(found.get().omission().orElseThrow());
        }
        int[] sources = new int[found.isPresent() ? found.get().count() : 0];
        int[] targets = new int[sources.length];
        for (int tie = 0; tie < sources.length; tie++) {
            int source = idOf.applyAsInt(found.orElseThrow().source(tie));
            int target = idOf.applyAsInt(found.orElseThrow().target(tie));
            boolean turned = source > target && !detection.graph().directed();
            sources[tie] = turned ? target : source;
            targets[tie] = turned ? source : target;
        }
        return new Table(
                sources.length,
                List.of(
                        Column.integers("source", tie -> sources[tie]),
                        Column.integers("target", tie -> targets[tie]),
                        Column.reals("weight", tie -> found.orElseThrow().weight(tie))));
    }

    /** The communities in the order of the numbers that users see. */
    public static int[] byNumber(Detection detection) {
        long[] keys = new long[detection.count()];
        for (int community = 0; community < keys.length; community++) {
            keys[community] = (long) detection.number(community) << Integer.SIZE | community;
        }
        Arrays.sort(keys);
        int[] communities = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            communities[i] = (int) keys[i];
        }
        return communities;
    }

    /** The numbers that users see for the groups of a level: those of the answer, or else from 1. */
    public static IntUnaryOperator numbers(Detection detection, Partition level) {
        return level.equals(detection.communities().partition()) ? detection::number : group -> group + 1;
    }

    private static @Nullable String joined(Stream<String> texts) {
        String all = texts.collect(Collectors.joining("; "));
        return all.isEmpty() ? null : all;
    }

    private static List<Column> figures(Column ids, Quality quality) {
        List<Quality.Community> all = quality.communities();
        return new ArrayList<>(List.of(
                ids,
                Column.integers("size", row -> all.get(row).size()),
                Column.reals("inside", row -> all.get(row).inside()),
                Column.reals("outside", row -> all.get(row).outside()),
                Column.reals("conductance", row -> all.get(row).conductance())));
    }
}
