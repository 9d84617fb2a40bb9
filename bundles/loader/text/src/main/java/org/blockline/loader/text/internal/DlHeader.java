package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.blockline.loader.support.text.Limits;
import org.blockline.support.words.Wording;

/** What a DL file says before {@code data:}, as UCINET's help on the DL language describes it. */
final class DlHeader {
    private static final Pattern DATA = Pattern.compile("(?i)(?:^|[\\s,])data\\s*+:");
    private static final Pattern PHRASE = Pattern.compile("(?i)\"[^\"]*+\"|(?<![^\\s,:])(?:"
            + "(?<size>n[rcm]?)(?<sign>[\\s=]++)(?<number>[0-9]{1,18})"
            + "|format[\\s=]++(?<format>\\w++)"
            + "|diagonal[\\s=]++(?<diagonal>present|absent|yes|no)"
            + "|(?:(?<of>row|col|column|matrix|level)\\s++)?labels(?:[\\s=:]++(?<embedded>embedded)\\s*+:?|\\s*+:))");

    private final Map<String, Long> sizes = new HashMap<>();
    /** The text of each list of labels, by the first three letters of what it labels. */
    private final Map<String, String> labels = new HashMap<>();

    private final Set<String> embedded = new HashSet<>();
    private final Lines lines;
    private final String firstData;
    private Format format = Format.FULL_MATRIX;
    private boolean diagonal = true;

    enum Format {
        FULL_MATRIX("fullmatrix", "fm", "full"),
        UPPER_HALF("upperhalf", "uh"),
        LOWER_HALF("lowerhalf", "lh"),
        EDGES("edgelist1", "el1", "edgelist"),
        TWO_MODE_EDGES("edgelist2", "el2"),
        NODES("nodelist1", "nl1", "nodelist"),
        TWO_MODE_NODES("nodelist2", "nl2"),
        COUNTED_NODES("nodelist1b", "nl1b");

        private final String names;

        Format(String... names) {
            this.names = " " + String.join(" ", names) + " ";
        }
    }

    /** Reads up to the line on which the data start. */
    DlHeader(Lines lines) throws IOException {
        this.lines = lines;
        StringBuilder text = new StringBuilder();
        Matcher data = DATA.matcher("");
        String line = "";
        while (!data.find()) {
            text.append(line).append('\n');
            Limits.checkLength(text.length(), lines.file(), lines.number());
            if (!lines.nextRaw()) {
                throw lines.fault("the line \"data:\" never comes. Add it, with the data after it in this same file;"
                        + " or, if this is no DL file, name its format with --format.");
            }
            line = lines.rest();
            data.reset(line);
        }
        this.firstData = line.substring(data.end());
        parse(text.append(line, 0, data.start()).toString());
    }

    private void parse(String text) {
        String open = "";
        int from = 0;
        for (Matcher phrase = PHRASE.matcher(text); phrase.find(); ) {
            // Among labels, N and 7 are labels too, unless = stands between them.
            boolean label = !open.isEmpty()
                    && phrase.group("size") != null
                    && !phrase.group("sign").contains("=");
            if (!label && !phrase.group().startsWith("\"")) {
                labels.put(open, text.substring(from, phrase.start()));
                open = take(phrase);
                from = phrase.end();
            }
        }
        labels.put(open, text.substring(from));
    }

    /** Takes in a phrase, and gives the kind of labels that follow it, if any do. */
    private String take(Matcher phrase) {
        if (phrase.group("size") != null) {
            sizes.put(phrase.group("size").toLowerCase(Locale.ROOT), Long.parseLong(phrase.group("number")));
        } else if (phrase.group("format") != null) {
            String name = phrase.group("format").toLowerCase(Locale.ROOT);
            format = Arrays.stream(Format.values())
                    .filter(known -> known.names.contains(" " + name + " "))
                    .findFirst()
                    .orElseThrow(() -> lines.fault("the format " + Wording.quoted(name)
                            + " cannot be read. Export the data from UCINET as fullmatrix or edgelist1."));
        } else if (phrase.group("diagonal") != null) {
            diagonal = phrase.group("diagonal").matches("(?i)present|yes");
        } else {
            String of = Objects.requireNonNullElse(phrase.group("of"), "all");
            String kind = of.substring(0, 3).toLowerCase(Locale.ROOT).replace("lev", "mat");
            if (phrase.group("embedded") == null) {
                return kind;
            }
            embedded.add(kind);
        }
        return "";
    }

    /** The words of a line of data. Gephi writes the label "Lee, Ann" as Lee,_Ann, and blanks between its words. */
    static List<String> words(String line) {
        return words(
                line,
                line.strip().matches("[^,]*+(?:,_[^,]*+)*+")
                        && line.strip().chars().anyMatch(Characters::isBlank));
    }

    /** The words of a text: separated by blanks or commas, or in quotes. */
    private static List<String> words(String text, boolean ofGephi) {
        List<String> words = new ArrayList<>();
        for (int at = 0; at < text.length(); at++) {
            int closing = text.charAt(at) == '"' ? text.indexOf('"', at + 1) : -1;
            int end = closing < 0 ? at : closing;
            while (closing < 0 && end < text.length() && !separates(text, end, ofGephi)) {
                end++;
            }
            if (end > at) {
                words.add(text.substring(closing < 0 ? at : at + 1, end));
            }
            at = end;
        }
        return words;
    }

    private static boolean separates(String text, int at, boolean ofGephi) {
        return Characters.isBlank(text.charAt(at))
                || (text.charAt(at) == ',' && !(ofGephi && text.startsWith("_", at + 1)));
    }

    Format format() {
        return format;
    }

    boolean hasDiagonal() {
        return diagonal;
    }

    /** What follows {@code data:} on its line. */
    String firstData() {
        return firstData;
    }

    int rows() {
        return size("nr");
    }

    int columns() {
        return size("nc");
    }

    private int size(String name) {
        Long size = sizes.getOrDefault(name, sizes.get("n"));
        if (size == null) {
            throw lines.fault("the header gives no size. Add n=, or nr= and nc=, after dl.");
        }
        return Limits.nodes(size, lines.file(), lines.number());
    }

    int matrices() {
        return Limits.nodes(sizes.getOrDefault("nm", 1L), lines.file(), lines.number());
    }

    /** Rows and columns are different nodes if they are counted apart, unless they have the same labels. */
    boolean twoMode() {
        if (format == Format.TWO_MODE_EDGES || format == Format.TWO_MODE_NODES || rows() != columns()) {
            return true;
        }
        List<String> rowLabels = labels("row", rows());
        List<String> columnLabels = labels("col", columns());
        return sizes.containsKey("nc")
                && !rowLabels.isEmpty()
                && !columnLabels.isEmpty()
                && !rowLabels.equals(columnLabels);
    }

    /** Whether rows and columns are counted apart, and only the labels in the matrix show if they are the same nodes. */
    boolean leavesModesToData() {
        return sizes.containsKey("nc") && format == Format.FULL_MATRIX && embeds("row") && embeds("col");
    }

    /** Whether the data hold the labels of "row" or "col". */
    boolean embeds(String kind) {
        return embedded.contains(kind) || embedded.contains("all");
    }

    /** The labels of "row", "col" or "mat": as many as are expected, or none. */
    List<String> labels(String kind, int expected) {
        String text = labels.getOrDefault(kind, kind.equals("mat") ? "" : labels.getOrDefault("all", ""));
        List<String> words = words(text, words(text, false).size() != expected);
        if (words.isEmpty() || words.size() == expected) {
            return words;
        }
        // People leave out the quotes around labels of several words.
        List<String> parts = Arrays.stream(text.split("[\n,]", -1))
                .map(part -> part.replace("\"", "").strip())
                .filter(part -> !part.isEmpty())
                .toList();
        if (parts.size() != expected) {
            throw lines.fault("the header lists " + words.size() + " labels where " + expected
                    + " belong. Put labels with spaces in quotes, or correct the size.");
        }
        return parts;
    }
}
