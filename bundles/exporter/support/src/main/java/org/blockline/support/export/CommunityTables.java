package org.blockline.support.export;

import java.util.List;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Quality;

/** Results as tables with a row for each community: its id, size, weight inside and outside, and conductance. */
public final class CommunityTables {
    private CommunityTables() {}

    /** The communities that were found, numbered from 1. */
    public static Table of(Detection detection) {
        return of(Column.integers("community", community -> community + 1), detection.quality());
    }

    /** The communities that were judged, by the names that they came with. */
    public static Table of(Assessment assessment) {
        return of(Column.text("community", assessment.judged().names()::get), assessment.quality());
    }

    private static Table of(Column ids, Quality quality) {
        List<Quality.Community> all = quality.communities();
        return new Table(
                all.size(),
                List.of(
                        ids,
                        Column.integers("size", row -> all.get(row).size()),
                        Column.reals("inside", row -> all.get(row).inside()),
                        Column.reals("outside", row -> all.get(row).outside()),
                        Column.reals("conductance", row -> all.get(row).conductance())));
    }
}
