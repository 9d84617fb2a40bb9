package org.blockline.track;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.blockline.support.words.Wording;

/** The warnings of all windows, with those that differ only in their numbers said once. */
final class WindowWarnings {
    private static final Pattern NUMBER = Pattern.compile("\\d[\\d,.]*");

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private int windows;

    private static final class Kind {
        private final String label;
        private final String first;
        private int windows;
        private boolean varies;

        Kind(String label, String first) {
            this.label = label;
            this.first = first;
        }
    }

    void add(String label, List<String> warnings) {
        windows++;
        Set<String> seen = new HashSet<>();
        for (String warning : warnings) {
            String pattern = NUMBER.matcher(warning.replace(label, "")).replaceAll("");
            Kind kind = kinds.computeIfAbsent(pattern, unused -> new Kind(label, warning));
            kind.windows += seen.add(pattern) ? 1 : 0;
            kind.varies |= !warning.equals(kind.first);
        }
    }

    List<String> all() {
        return kinds.values().stream().map(this::sentence).toList();
    }

    private String sentence(Kind kind) {
        if (kind.windows == windows && !kind.varies) {
            return kind.first;
        }
        int more = kind.windows - 1;
        return (kind.first.contains(kind.label) ? "" : kind.label + ": ")
                + kind.first
                + (more == 0 ? "" : " Likewise in " + Wording.count(more, "more window.", "more windows."));
    }
}
