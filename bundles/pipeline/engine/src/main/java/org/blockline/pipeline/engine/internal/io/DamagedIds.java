package org.blockline.pipeline.engine.internal.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockline.model.Network;
import org.blockline.support.words.Wording;

/** Finds ids that a spreadsheet or R has rewritten on their way into the file. */
final class DamagedIds {
    /** A spreadsheet keeps this many digits of a number, and fills the rest with zeros. */
    private static final int KEPT_DIGITS = 15;
    /** It shows numbers of twelve digits or more with an exponent, and saves them so as text. */
    private static final int LEAST_ROUNDED_EXPONENT = 11;

    private static final Set<String> MISSING = Set.of("NA", "NaN", "nan", "<NA>", "NULL", "null");

    private final Map<String, String> writtenOut = new HashMap<>();
    private final List<String> rounded = new ArrayList<>();
    private final List<String> padded = new ArrayList<>();
    private final List<String> dates = new ArrayList<>();
    private int longNumbers;
    private String missing = "";

    private DamagedIds() {}

    /** A warning for each kind of damage. */
    static List<String> in(Network network) {
        DamagedIds found = new DamagedIds();
        for (int node = 0; node < network.nodeCount(); node++) {
            found.check(network.id(node));
        }
        return found.warnings(network);
    }

    /** Every id of a large network passes here, so the plain ones meet no pattern. */
    private void check(String id) {
        int length = id.length();
        if (length <= "<NA>".length() && MISSING.contains(id)) {
            missing = id;
        }
        if (length < 5 || id.charAt(0) < '1' || id.charAt(0) > '9') {
            return;
        }
        if (id.charAt(length - 3) == '+' && id.matches("[1-9](?:[.,][0-9]+)?[eE]\\+[0-9]{2}")) {
            if (Integer.parseInt(id.substring(length - 2)) >= LEAST_ROUNDED_EXPONENT) {
                rounded.add(id);
            } else {
                writtenOut.put(new BigDecimal(id.replace(',', '.')).toPlainString(), id);
            }
        } else if (id.charAt(length - 4) == '-' && id.matches("[0-9]{1,2}-(?:Mar|Sep|Oct|Dec)")) {
            dates.add(id);
        } else if (length > KEPT_DIGITS + 1 && isDigits(id, 0, '9')) {
            longNumbers++;
            if (isDigits(id, KEPT_DIGITS, '0')) {
                padded.add(id);
            }
        }
    }

    private static boolean isDigits(String id, int from, char highest) {
        int at = from;
        while (at < id.length() && id.charAt(at) >= '0' && id.charAt(at) <= highest) {
            at++;
        }
        return at == id.length();
    }

    private List<String> warnings(Network network) {
        List<String> warnings = new ArrayList<>();
        // Among true ids of this length, few end in zeros.
        rounded.addAll(padded.size() * 2 > longNumbers ? padded : List.of());
        if (!rounded.isEmpty()) {
            warnings.add(Wording.count(rounded.size(), "id looks", "ids look") + " rounded by a spreadsheet, such as "
                    + Wording.quoted(rounded.get(0)) + ". With their last digits lost, different nodes may have become"
                    + " one. Go back to the original file, and import its ids as text.");
        }
        if (!missing.isEmpty()) {
            warnings.add("The id " + Wording.quoted(missing) + " was read as a node. If it stands for a missing value,"
                    + " empty its cells, or it ties unrelated nodes together.");
        }
        if (!dates.isEmpty()) {
            warnings.add("The id " + Wording.quoted(dates.get(0)) + " may be a name such as SEPT2 that a spreadsheet"
                    + " took for a date. If so, go back to the original file, and import its ids as text.");
        }
        for (int node = 0; !writtenOut.isEmpty() && node < network.nodeCount(); node++) {
            String other = writtenOut.get(network.id(node));
            if (other != null) {
                warnings.add("The ids " + Wording.quoted(other) + " and " + Wording.quoted(network.id(node))
                        + " are one number in two spellings, so they are two nodes. In R, set options(scipen = 99) and"
                        + " write the file again.");
                break;
            }
        }
        return warnings;
    }
}
