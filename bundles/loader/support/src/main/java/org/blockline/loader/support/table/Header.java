package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.model.InputException;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;

/**
 * The names of the columns of a list of links, and the rows below them.
 *
 * @param names one for each column, or none if the table has no header
 * @param doubtful whether the first row was taken for a link only for want of a sign that it is a header
 */
record Header(List<String> names, Sample body, boolean doubtful) {
    /** By so much "destination" is longer than "origin". It spares a wide table most comparisons of names. */
    private static final int MOST_LETTERS_APART = 5;

    /** The most columns of a preview, and characters of a cell in it. */
    private static final int PREVIEWED = 24;

    static Header of(Sample sample, Reading reading) {
        Row first = sample.first();
        Sample below = sample.after(1);
        Optional<Boolean> said = reading.header();
        if (said.isPresent()) {
            return said.get() ? above(first, below) : new Header(List.of(), sample, false);
        }
        boolean plain = Vocabulary.namesEnds(first.cells()) ? !isLinkOfWords(first, below) : namesColumns(first, below);
        if (reading.table().marksHeader() || namesGivenColumn(first, reading) || plain) {
            return above(first, below);
        }
        if (below.size() > 0 && looksLikeHeader(first, below)) {
            noteAssumed(first, reading);
            return above(first, below);
        }
        return new Header(List.of(), sample, !Cells.isNumber(first.cell(0)) && !Cells.isNumber(first.cell(1)));
    }

    static void noteAssumed(Row row, Reading reading) {
        reading.note(
                row.line(), Wording.listed(row.from(0)) + " was taken for the header. --no-header reads it as data.");
    }

    boolean present() {
        return !names.isEmpty();
    }

    /** Whether the header says anything: R heads unnamed columns V1, V2, V3 or X1, X2, X3, and pandas 0, 1, 2. */
    boolean named() {
        return present() && !(leavesUnnamed(1) && leavesUnnamed(2));
    }

    boolean leavesUnnamed(int column) {
        String key = key(column);
        String number = key.startsWith("v") || key.startsWith("x") ? key.substring(1) : key;
        return key.isEmpty() || (Cells.isDigits(number) && number.length() < 3);
    }

    String key(int column) {
        return column < names.size() ? Vocabulary.key(names.get(column)) : "";
    }

    String name(int column) {
        return column < names.size() && !names.get(column).isEmpty() ? names.get(column) : NodeColumns.unnamed(column);
    }

    /** The column as a message calls it. */
    String shown(int column) {
        return name(column).equals(NodeColumns.unnamed(column))
                ? "column " + (column + 1)
                : "the column " + Wording.quoted(name(column));
    }

    /** The column by its number, and by its name too if it has one. */
    String numbered(int column) {
        return "column " + (column + 1) + (key(column).isEmpty() ? "" : " (" + Wording.quoted(name(column)) + ")");
    }

    /** The first rows for a message, with a line for each column, since a table may be wider than a screen. */
    String preview(int width) {
        StringBuilder preview = new StringBuilder();
        for (int column = 0; column < Math.min(width, PREVIEWED); column++) {
            List<String> cells = new ArrayList<>();
            for (Row row : body.rows().subList(0, Math.min(3, body.size()))) {
                String cell = row.cell(column);
                cells.add(cell.length() > PREVIEWED ? cell.substring(0, PREVIEWED) + "..." : cell);
            }
            String name = key(column).isEmpty() ? "" : ", " + Wording.quoted(name(column));
            preview.append("  column " + (column + 1) + name + ": " + Wording.listed(cells) + "\n");
        }
        return preview + (width > PREVIEWED ? "  and " + (width - PREVIEWED) + " more\n" : "");
    }

    /** Refuses a row with more cells than the header has names. */
    void checkWidth(Row row, Reading reading) {
        if (present() && row.width() > Math.max(names.size(), 2)) {
            throw reading.fault(
                    row.line(),
                    row.width() + " cells under a header of " + names.size()
                            + ". Give each column a name, and put quotes around a value that holds the separator.");
        }
    }

    /** Whether the names of two columns go together, as those of two ends do. */
    boolean pairs(int left, int right) {
        return right < names.size()
                && Math.abs(key(left).length() - key(right).length()) <= MOST_LETTERS_APART
                && Vocabulary.pairs(Vocabulary.keys(names), left, right);
    }

    /** Whether the column has a twin next to it, so that it describes one end and not the link. */
    boolean isOfOneEnd(int column) {
        return pairs(column, column + 1) || (column > 0 && pairs(column - 1, column));
    }

    /** The column that a flag gives by name or by number, or {@link LinkColumns#NONE} without the flag. */
    int column(Setting<String> option, int width, Reading reading) {
        String given = reading.context().get(option);
        return given.isEmpty() ? LinkColumns.NONE : column(given, "--" + option.name(), width, reading);
    }

    /** The columns that a setting lists between commas. The word none stands for no column. */
    BitSet columns(Setting<String> setting, int width, Reading reading) {
        BitSet columns = new BitSet();
        String value = reading.context().get(setting);
        for (String name : names.contains(value) ? new String[] {value} : value.split(",", -1)) {
            if (!name.isEmpty() && (!name.equals("none") || names.contains(name))) {
                columns.set(column(name.strip(), reading.flag(setting), width, reading));
            }
        }
        return columns;
    }

    /** The column of this name in any case, or {@link LinkColumns#NONE}. */
    int find(String given, int width) {
        int exact = IntStream.range(0, width).mapToObj(this::name).toList().indexOf(given);
        String key = Vocabulary.key(given);
        return exact >= 0 || key.isEmpty() ? exact : Vocabulary.keys(names).indexOf(key);
    }

    private int column(String given, String flag, int width, Reading reading) {
        boolean number = !names.contains(given) && Cells.isDigits(given) && given.length() < 9;
        int column = number ? Integer.parseInt(given) - 1 : find(given, width);
        if (column < 0 || column >= width) {
            throw new InputException(reading.table().name() + " has no column for " + flag + " "
                    + Wording.quoted(given) + ". "
                    + (present() ? "Its columns are " + Wording.listed(names) : "It has no header")
                    + "; by number they are 1 to " + width + ".");
        }
        return column;
    }

    /** Whether the row has the usual names of columns, and none of its cells is a number or comes again. */
    static boolean namesColumns(Row row, Sample below) {
        return !row.hasNumber()
                && Vocabulary.namesColumns(row.from(0))
                && !below.repeatsCellOf(row)
                && !below.repeatsIdOf(row);
    }

    /** R's write.table leaves out the name of the column of row names. */
    static Header above(Row row, Sample body) {
        List<String> names = new ArrayList<>(row.from(0));
        if (body.size() > 0
                && names.size() + 1 == body.usualWidth()
                && !names.get(0).isEmpty()
                && isIndex(body)) {
            names.add(0, "");
        }
        return new Header(names, body, false);
    }

    private static boolean isIndex(Sample body) {
        int last = body.usualWidth() - 1;
        boolean lastIsWeight = body.numeric(last)
                && (!body.counts(0) || body.size() == 1 || (last == 2 && !body.all(last, Cells::isDigits)));
        return body.all(0, Cells::isDigits) && body.distinct(0) && !lastIsWeight;
    }

    private static boolean namesGivenColumn(Row row, Reading reading) {
        List<String> keys = Vocabulary.keys(row.cells());
        return reading.columnsGiven().stream()
                .anyMatch(name -> !Cells.isDigits(name) && keys.contains(Vocabulary.key(name)));
    }

    /** In a network of words, "from" and "to" are nodes like any other. */
    private static boolean isLinkOfWords(Row row, Sample below) {
        Set<String> cells = new HashSet<>(below.column(0));
        cells.addAll(below.column(1));
        return below.repeatsIdOf(row)
                && cells.containsAll(List.of(row.cell(0), row.cell(1)))
                && !Titles.standsOverNumbers(row, below);
    }

    private static boolean looksLikeHeader(Row row, Sample below) {
        if (isPandasDefault(row, below) || (row.cell(0).isEmpty() && row.width() > 2 && below.distinct(0))) {
            return true;
        }
        if (below.repeatsIdOf(row) && !(Titles.standsOverNumbers(row, below) && namesMeasure(row))) {
            return false;
        }
        if (Titles.standsOverNumbers(row, below) || lacksTheirDigits(row, below)) {
            return true;
        }
        if (row.width() + 1 == below.usualWidth() && below.counts(0) && !Cells.isNumber(row.cell(0))) {
            return true;
        }
        return namesNodes(row, below);
    }

    /** As "user,item", "Name,Friends" and "id,Gene A,Gene B,Method" do. */
    private static boolean namesNodes(Row row, Sample below) {
        long kinds = row.cells().stream().filter(Vocabulary::namesKind).count();
        boolean lists = kinds > 0 && (Vocabulary.namesNominees(row.cell(0)) || Vocabulary.namesNominees(row.cell(1)));
        boolean paired = row.width() > 3 && Vocabulary.hasPair(row.from(0)) && !below.repeatsCellOf(row);
        return (kinds > 1 || lists || paired) && !row.cell(0).isEmpty() && !sharesStem(row, below);
    }

    private static boolean namesMeasure(Row row) {
        List<String> keys = Vocabulary.keys(row.cells());
        return Vocabulary.find(keys, Vocabulary.WEIGHTS) >= 0 || Vocabulary.find(keys, Vocabulary.TIMES) >= 0;
    }

    /** Without names of its own, pandas heads the columns 0, 1, 2. */
    private static boolean isPandasDefault(Row row, Sample below) {
        boolean words = below.size() > 1 && !below.numeric(0) && !below.numeric(1);
        return words && row.cell(0).equals("0") && Cells.countUp(row.from(0)) && !below.repeatsIdOf(row);
    }

    /** As in "user,item" above "u1,i7", or "when" above dates. */
    private static boolean lacksTheirDigits(Row row, Sample below) {
        if (Cells.digits(String.join("", row.cells())) > 0 || below.size() < 4) {
            return false;
        }
        Predicate<String> hasDigit = cell -> Cells.digits(cell) > 0;
        return IntStream.range(0, row.width()).anyMatch(column -> below.all(column, Cells::isTime))
                || (below.all(0, hasDigit) && below.all(1, hasDigit));
    }

    /** As in "node1 node2" above "node3 node4". */
    private static boolean sharesStem(Row row, Sample below) {
        String stem = row.cell(0).substring(0, row.cell(0).length() - 1);
        return below.column(0).stream().anyMatch(other -> other.startsWith(stem));
    }
}
