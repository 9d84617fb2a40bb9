package org.blockline.cli.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.blockline.cli.internal.terminal.Table;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.result.Detection;
import org.blockline.result.Tracking;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/** The windows of a tracking, and what happened between them. */
public final class TrackingSummary {
    private static final int MOST_WINDOWS = 40;
    private static final int MOST_EVENTS = 2;
    private static final int MOST_IDS = 4;

    private TrackingSummary() {}

    public static String of(Tracking tracking, int width) {
        List<Tracking.Window> windows = tracking.windows();
        Map<Integer, List<Tracking.Event>> events =
                tracking.events().stream().collect(Collectors.groupingBy(Tracking.Event::window));
        boolean truth = windows.stream()
                .anyMatch(window -> window.detection().quality().agreement().isPresent());
        Table table = new Table("rlrrlrr", width)
                .row("", "window", "nodes", "communities", "evidence", "modularity", truth ? "AMI" : "");
        Table changes = new Table("rl", width);
        for (int index = 0; index < Math.min(windows.size(), MOST_WINDOWS); index++) {
            Detection detection = windows.get(index).detection();
            table.row(
                    Integer.toString(index),
                    windows.get(index).label(),
                    Numbers.whole(detection.network().nodeCount()),
                    Numbers.whole(detection.count()),
                    detection.evidence().name().toLowerCase(Locale.ROOT),
                    Numbers.fixed(detection.quality().modularity(), 4),
                    detection
                            .quality()
                            .agreement()
                            .map(agreement -> Numbers.fixed(agreement.ami(), 3))
                            .orElse(""));
            if (events.containsKey(index)) {
                changes.row(Integer.toString(index), describe(events.get(index)));
            }
        }
        long lasting = windows.stream()
                .flatMap(window -> window.ids().stream())
                .distinct()
                .count();
        String verdict = Wording.count(windows.size(), "window") + ", with " + Wording.count(lasting, "community")
                + " in all: " + (events.isEmpty() ? "no birth, death, merge or split" : tally(tracking.events())) + ".";
        int more = windows.size() - MOST_WINDOWS;
        return Text.paragraph(verdict, width) + "\n" + table
                + (more > 0 ? "  and " + Numbers.whole(more) + " more\n" : "")
                + (changes.toString().isEmpty() ? "" : "\nChanges, by window:\n" + changes);
    }

    private static String describe(List<Tracking.Event> events) {
        return events.size() > MOST_EVENTS
                ? tally(events)
                : events.stream().map(TrackingSummary::describe).collect(Collectors.joining("; "));
    }

    private static String describe(Tracking.Event event) {
        return switch (event.type()) {
            case BIRTH -> ids(event.to()) + " is born";
            case DEATH -> ids(event.from()) + " dies";
            case MERGE -> ids(event.from()) + " merge into " + ids(event.to());
            case SPLIT -> ids(event.from()) + " splits into " + ids(event.to());
        };
    }

    private static String ids(List<Integer> ids) {
        return ids.size() > MOST_IDS
                ? Wording.count(ids.size(), "community")
                : Wording.series(ids.stream().map(id -> "#" + id).toList(), "and");
    }

    private static String tally(List<Tracking.Event> events) {
        Map<Tracking.Change, Long> counts = new TreeMap<>(
                events.stream().collect(Collectors.groupingBy(Tracking.Event::type, Collectors.counting())));
        List<String> parts = new ArrayList<>();
        counts.forEach(
                (type, count) -> parts.add(Wording.count(count, type.name().toLowerCase(Locale.ROOT))));
        return Wording.series(parts, "and");
    }
}
