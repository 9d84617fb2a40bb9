package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.blockline.loader.support.listing.Matrix;
import org.blockline.loader.support.listing.WeightColumn;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Reads one matrix. Rows and columns have their numbers as ids. */
final class MatrixMarketParser {
    private static final String BANNER = "%MatrixMarket";
    private static final String TWO_MODE_COMMENT = "% two-mode";
    private static final List<String> SYMMETRIES = List.of("symmetric", "skew-symmetric", "hermitian");
    private static final List<String> OTHER_WORDS = List.of(
            "matrix",
            "coordinate",
            "array",
            "real",
            "double",
            "integer",
            "unsigned-integer",
            "complex",
            "pattern",
            "general");

    private final NetworkBuilder network = Network.builder();
    private final Set<String> banner = new HashSet<>();
    private final Lines lines;
    private final Matrix matrix;
    private boolean symmetric;
    private boolean twoMode;
    private int rows;
    private int columns;

    MatrixMarketParser(Lines lines, Context context) {
        this.lines = lines;
        this.matrix = new Matrix(network, lines.file(), context);
    }

    /** Some collections write the banner with a single %. */
    static boolean isBanner(String line) {
        return line.regionMatches(true, line.startsWith("%%") ? 1 : 0, BANNER, 0, BANNER.length());
    }

    Network network() throws IOException {
        readBanner();
        long sizeLine = lines.number();
        rows = lines.nodeCount("the number of rows");
        columns = lines.nodeCount("the number of columns");
        symmetric = !Collections.disjoint(banner, SYMMETRIES);
        if (symmetric && rows != columns) {
            throw lines.fault("a symmetric matrix must be square. Correct its size, or call it general.");
        }
        if (symmetric) {
            matrix.storesOneHalf();
        }
        twoMode |= matrix.toldTwoMode();
        if (banner.contains("array")) {
            readArray();
        } else {
            int entries = Limits.links(lines.count("the number of entries"), lines.file(), sizeLine);
            lines.checkClaim(rows == columns ? rows : (long) rows + columns, 2L * entries, sizeLine);
            readCoordinates(entries);
        }
        if (lines.hasField() || lines.next()) {
            throw lines.fault("there are more entries than line " + sizeLine + " declares. Correct that line.");
        }

        return matrix.numbered(rows, columns, twoMode);
    }

    private void readBanner() throws IOException {
        boolean found = lines.nextRaw();
        while (found && !lines.hasField()) {
            found = lines.nextRaw();
        }
        if (isBanner(lines.rest())) {
            lines.field("the banner");
            while (lines.hasField()) {
                String word = lines.field("a word").toLowerCase(Locale.ROOT);
                if (!SYMMETRIES.contains(word) && !OTHER_WORDS.contains(word)) {
                    throw lines.fault(Wording.quoted(word) + " is no word of a Matrix Market banner. A usual one is"
                            + " %%MatrixMarket matrix coordinate real general.");
                }
                banner.add(word);
            }
        } else {
            network.note(lines.file() + " has no banner, and was read as a general matrix in coordinates.");
        }
        while (!lines.hasField() || lines.startsWith('%')) {
            twoMode |= lines.rest().equals(TWO_MODE_COMMENT);
            if (!lines.nextRaw()) {
                throw lines.fault("the line with the matrix's size is missing. Is the file cut off?");
            }
        }
    }

    private void readCoordinates(int entries) throws IOException {
        requireLineEnd();
        boolean pattern = banner.contains("pattern");
        for (int entry = 0; entry < entries; entry++) {
            if (!lines.next()) {
                throw cutOff(entry, entries);
            }
            int row = lines.index("the row", rows);
            int column = lines.index("the column", columns);
            add(row, column, pattern || (banner.isEmpty() && !lines.hasField()) ? "1" : value());
            if (lines.hasField()) {
                network.note("Some entries of " + lines.file() + " have more numbers than its banner allows. Those were"
                        + " ignored.");
                while (lines.hasField()) {
                    lines.field("a number");
                }
            }
        }
    }

    /** Column by column. A symmetric matrix stores only its lower triangle, a skew one without the diagonal. */
    private void readArray() throws IOException {
        requireLineEnd();

        int skew = banner.contains("skew-symmetric") ? 1 : 0;
        long cells = symmetric ? (rows - skew) * (rows + 1L - skew) / 2 : (long) rows * columns;
        long read = 0;
        for (int column = 0; read < cells; column++) {
            for (int row = symmetric ? column + skew : 0; row < rows; row++) {
                if (!lines.hasField() && !lines.next()) {
                    throw cutOff(read, cells);
                }
                String value = value();
                if (matrix.matters(Weights.number(value))) {
                    add(row, column, value);
                }
                read++;
            }
        }
    }

    private void requireLineEnd() {
        if (lines.hasField()) {
            throw lines.fault("the line with the matrix's size has too many numbers. Correct it or the banner.");
        }
    }

    private InputException cutOff(long read, long declared) {
        return lines.fault("the file ends after " + read + " of its " + declared + " entries. Is it cut off?");
    }

    /** Fortran writes exponents with a D. */
    private String value() {
        String real = lines.field("the entry's value").replace('D', 'E');
        if (!banner.contains("complex")) {
            return real;
        }
        network.note("The complex entries of " + lines.file() + " weigh as much as their absolute values.");
        String imaginary = lines.field("the imaginary part").replace('D', 'E');
        return Double.toString(Math.hypot(Weights.number(real), Weights.number(imaginary)));
    }

    private void add(int row, int column, String text) {
        double value = WeightColumn.number(text);
        matrix.add(row, column, value, text, lines::place);
        if (symmetric && twoMode && row != column) {
            matrix.add(column, row, value, text, lines::place);
        }
    }
}
