package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.blockline.loader.support.table.Cells;
import org.blockline.loader.support.table.Row;
import org.blockline.model.InputException;

/** What the first lines of a text show: its dialect, and what the comments above the rows say. */
final class Survey {
    /** In the order in which they are believed when they fit equally well. */
    private static final String SEPARATORS = "\t;,|";

    private static final int MOST_LINES = 100;

    private final List<String> comments = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final Dialect dialect;
    private final Optional<String> markedRow;
    private long firstLine = 1;
    private char declared;

    /**
     * Reads the first lines.
     *
     * @param separator the user's, or 0
     * @param allowComments whether lines may be comments at all
     */
    Survey(BufferedReader text, char separator, boolean allowComments) throws IOException {
        List<String> all = firstLines(text);
        boolean hashtags = !allowComments || hasHashtags(all);
        char mark = sort(all, !allowComments ? line -> false : hashtags ? Survey::isRemark : Survey::isMarked);
        char chosen = separator != 0 ? separator : guessSeparator();
        boolean counted = allowComments && chosen != Dialect.SPACES && !lines.isEmpty();
        int cells = counted ? count(lines.get(lines.size() - 1), chosen) : 0;
        Predicate<String> isRow = line -> count(line, chosen) == cells && holdsData(line, chosen);
        this.markedRow = all.stream()
                .filter(line -> (isRemark(line) || line.startsWith("%")) && isRow.test(line))
                .findFirst();
        if (markedRow.isPresent()) {
            sort(all, line -> isMarked(line) && !isRow.test(line));
        }
        this.dialect = new Dialect(
                chosen, hashtags || markedRow.isPresent() ? Dialect.NO_COMMENTS : mark, cells, new TreeSet<>());
    }

    private static List<String> firstLines(BufferedReader text) throws IOException {
        List<String> all = new ArrayList<>();
        long characters = 0;
        int rows = 0;
        while (rows < MOST_LINES && (characters < 1 << 20 || rows < 4) && all.size() < MOST_LINES * 100) {
            String line = text.readLine();
            if (line == null) {
                break;
            }
            all.add(line);
            characters += line.length();
            rows += line.isBlank() || isRemark(line) ? 0 : 1;
        }
        return all;
    }

    /** "% urban,income,0.8" goes on as the rows do. Prose does not, and a row that was struck out names a known node. */
    private boolean holdsData(String line, char separator) {
        List<String> cells = cells(line, separator);
        Set<String> known = new HashSet<>();
        lines.forEach(row -> known.addAll(cells(row, separator)));
        String name = cells.isEmpty() ? "" : cells.get(0).substring(1).strip();
        return cells.size() > 1
                && !name.isEmpty()
                && !known.contains(name)
                && !Cells.isNumber(name)
                && (known.contains(cells.get(1))
                        || cells.subList(1, cells.size()).stream().anyMatch(Cells::isNumber));
    }

    /** The first line that starts as a comment does, but is a row. */
    Optional<String> markedRow() {
        return markedRow;
    }

    Dialect dialect() {
        return dialect;
    }

    /** The comments above the rows, without their marks. */
    List<String> comments() {
        return comments;
    }

    /** NetworkX heads an adjacency list with three comments, of which the second is the time. */
    boolean isOfNetworkx() {
        return comments.size() == 3 && comments.get(1).startsWith("GMT ");
    }

    /** The first line that is no comment. */
    long firstLine() {
        return firstLine;
    }

    /** Whether nearly all lines have the same number of cells, and more than one. */
    boolean isRegular() {
        return lines.size() > 1 && regularity(dialect.separator()) > 0.9;
    }

    /** The first line that is no comment, split into cells. */
    List<String> firstRow() {
        return lines.isEmpty() ? List.of() : cells(lines.get(0), dialect.separator());
    }

    static List<String> cells(String line, char separator) {
        try (TextRows rows = new Dialect(separator, Dialect.NO_COMMENTS, 0, new TreeSet<>())
                .rows(new BufferedReader(new StringReader(line), 64), "", 1)) {
            Row row = rows.next();
            return row == null ? List.of() : row.cells();
        } catch (IOException | InputException e) {
            return List.of();
        }
    }

    private static boolean isMarked(String line) {
        return line.startsWith("#") || line.startsWith("%");
    }

    /** A comment beyond doubt, as no name starts with a mark and a space. */
    static boolean isRemark(String line) {
        return isMarked(line) && !Dialect.couldBeName(line.substring(1));
    }

    /** Names such as #java show in the second column, or at the start of most lines. */
    private static boolean hasHashtags(List<String> all) {
        int rows = 0;
        int leading = 0;
        int second = 0;
        for (String line : all) {
            if (!line.isBlank() && !isRemark(line)) {
                rows++;
                leading += line.startsWith("#") ? 1 : 0;
                int end = 0;
                while (end < line.length() && (SEPARATORS + " ").indexOf(line.charAt(end)) < 0) {
                    end++;
                }
                second += line.startsWith("#", end + 1) && Dialect.couldBeName(line.substring(end + 2)) ? 1 : 0;
            }
        }
        return second > 0
                || (leading > 2 && leading * 2 > rows && all.get(all.size() - 1).startsWith("#"));
    }

    /** Sorts the lines into the comments above the rows, and the rows. Returns the mark of comments. */
    private char sort(List<String> all, Predicate<String> isComment) {
        comments.clear();
        lines.clear();
        firstLine = 1;
        char mark = '#';
        boolean inQuotes = false;
        for (String line : all) {
            String content = line.strip();
            boolean comment = isComment.test(content);
            if (inQuotes) {
                lines.set(lines.size() - 1, lines.get(lines.size() - 1) + line);
                inQuotes = endsInQuotes(line, true);
            } else if (comment || content.isEmpty() || (lines.isEmpty() && declares(line))) {
                mark = comment && (comments.isEmpty() || lines.isEmpty()) ? content.charAt(0) : mark;
                firstLine += lines.isEmpty() ? 1 : 0;
                if (comment && lines.isEmpty()) {
                    comments.add(content.substring(1).strip());
                }
            } else {
                lines.add(line);
                inQuotes = endsInQuotes(line, false);
            }
        }
        return mark;
    }

    /** Whether a quoted cell goes on in the next line, whichever the separator is. */
    private static boolean endsInQuotes(String line, boolean startsInQuotes) {
        boolean quoted = startsInQuotes;
        for (int at = line.indexOf('"'); at >= 0; at = line.indexOf('"', at + 1)) {
            quoted = !quoted && (at == 0 || (SEPARATORS + " \"").indexOf(line.charAt(at - 1)) >= 0);
        }
        return quoted;
    }

    /** Excel understands a first line such as "sep=;". */
    private boolean declares(String line) {
        boolean declares = line.length() == 5 && line.regionMatches(true, 0, "sep=", 0, 4);
        declared = declares && SEPARATORS.indexOf(line.charAt(4)) >= 0 ? line.charAt(4) : declared;
        return declares;
    }

    private char guessSeparator() {
        char best = Dialect.SPACES;
        double bestRegularity = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char separator = SEPARATORS.charAt(i);
            double regularity = regularity(separator);
            if (regularity > bestRegularity) {
                best = separator;
                bestRegularity = regularity;
            }
        }
        boolean spaced = (best == ',' && commasAreDecimal()) || (best == '\t' && tabsAreSpaces(bestRegularity));
        return declared != 0 ? declared : spaced ? Dialect.SPACES : best;
    }

    /** The share of lines that have the usual number of cells; 0 unless the separator splits most lines, or the last. */
    private double regularity(char separator) {
        Map<Integer, Integer> counts = new HashMap<>();
        int split = 0;
        int most = 0;
        for (String line : lines) {
            int cells = count(line, separator);
            if (cells > 1) {
                split++;
                counts.put(cells, counts.getOrDefault(cells, 0) + 1);
                most = Math.max(most, counts.getOrDefault(cells, 0));
            }
        }
        boolean belowTitles = split > 1 && lines.size() < 12 && count(lines.get(lines.size() - 1), separator) > 1;
        return split * 2 > lines.size() || belowTitles ? (double) most / lines.size() : 0;
    }

    /** The number of cells, up to a comment or NetworkX's dictionary. */
    static int count(String line, char separator) {
        String text = separator == Dialect.SPACES ? line.strip().replace('\t', ' ') : line;
        int cells = 1;
        boolean quoted = false;
        char previous = separator;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"' && (quoted || previous == separator || previous == '"' || previous == ' ')) {
                quoted = !quoted;
            } else if (!quoted
                    && (text.startsWith("{'", at) || (separator == Dialect.SPACES && text.startsWith(" # ", at)))) {
                break;
            } else if (!quoted && c == separator && (c != Dialect.SPACES || previous != c)) {
                cells++;
            }
            previous = c;
        }
        return cells;
    }

    /** As in "a b 0,5": every comma is in a number, and none in the first two cells unless those are numbers too. */
    private boolean commasAreDecimal() {
        for (String line : lines) {
            List<String> cells = line.indexOf(',') < 0 ? List.of() : cells(line, Dialect.SPACES);
            for (String cell : cells) {
                if (cell.contains(",") && (cells.size() < 3 || !Cells.isNumber(cell))) {
                    return lines.size() > 2 && line.equals(lines.get(0)) && count(lines.get(1), ',') == 1;
                }
            }
        }
        return regularity(Dialect.SPACES) > 0.5;
    }

    /** Tabs that only line up columns, or that take turns with spaces, leave a table that is regular by spaces. */
    private boolean tabsAreSpaces(double byTabs) {
        if (regularity(Dialect.SPACES) < 1) {
            return false;
        }
        List<String> last = cells(lines.get(lines.size() - 1), Dialect.SPACES);
        boolean numbers = last.stream().allMatch(Cells::isNumber);
        boolean fewerByTabs = count(lines.get(lines.size() - 1), '\t') < last.size();
        return byTabs < 1 ? last.size() < 5 || numbers : numbers && fewerByTabs;
    }
}
