package org.blockline.support.table;

import java.util.ArrayList;
import java.util.List;

/** What people and programs call their columns. Case, spaces and punctuation do not count. The likeliest come first. */
public final class Vocabulary {
    static final List<String> SOURCES = forms("source src from sender origin ego");
    static final List<String> TARGETS = forms("target tgt trg dst dest to receiver recipient destination alter");
    static final List<String> WEIGHTS =
            words("weight weights edgeweight linkweight wt w value strength count counts freq frequency n score"
                    + " combinedscore similarity gewicht poids peso");
    static final List<String> TIMES = words(
            "timestamp datetime date time unixtime ts t when createdat start starttime startdate onset day week month"
                    + " year period wave snapshot");
    static final List<String> INDEXES = words("unnamed0 index idx row rowid no nr id edgeid key x");
    static final List<String> NODE_IDS = words("id node nodeid vertex vertexid name sharedname nodename key");
    static final List<String> LABELS = words("label displayname name");

    private static final List<String> TOTALS = words("total totals grandtotal sum summe");

    /** Kinds of node, which head a column far more often than they name a node. */
    private static final List<String> KINDS = words(
            "node vertex id name user item person people woman man member actor author character player team student"
                    + " gene protein drug disease species plant pollinator site customer product event movie film"
                    + " paper document word term tag group club company country city airport v x var col column");

    private Vocabulary() {}

    private static List<String> words(String words) {
        return List.of(words.split(" "));
    }

    private static List<String> forms(String stems) {
        List<String> forms = new ArrayList<>();
        for (String ending : List.of("", "id", "node", "nodeid", "vertex", "name", "label")) {
            for (String stem : words(stems)) {
                forms.add(stem + ending);
            }
        }
        return List.copyOf(forms);
    }

    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            if (Character.isLetterOrDigit(name.charAt(i))) {
                key.append(Character.toLowerCase(name.charAt(i)));
            }
        }
        return key.toString();
    }

    static List<String> keys(List<String> names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(key(name));
        }
        return keys;
    }

    /** The column whose key is the likeliest of the words, or -1. */
    static int find(List<String> keys, List<String> words) {
        for (String word : words) {
            if (keys.contains(word)) {
                return keys.indexOf(word);
            }
        }
        return -1;
    }

    /** Whether it labels the sums in the margin of a spreadsheet. */
    static boolean namesTotal(String cell) {
        return cell.length() < 16 && TOTALS.contains(key(cell));
    }

    /** Whether the cells name a column of sources and one of targets. */
    public static boolean namesEnds(List<String> cells) {
        List<String> keys = keys(cells);
        return find(keys, SOURCES) >= 0 && find(keys, TARGETS) >= 0;
    }

    /** The first of two adjacent columns with names like node1 and node2, or gene_a and gene_b; else -1. */
    public static int pairedColumn(List<String> cells) {
        List<String> keys = keys(cells);
        for (int column = 0; column + 1 < keys.size(); column++) {
            String key = keys.get(column);
            String stem = key.substring(0, Math.max(0, key.length() - 1));
            String next = keys.get(column + 1);
            if ((key.endsWith("1") && !stem.isEmpty() && next.equals(stem + "2"))
                    || (key.endsWith("a") && KINDS.contains(stem) && next.equals(stem + "b"))) {
                return column;
            }
        }
        return -1;
    }

    /** Whether the name is that of a kind of node, as user, movieId and node2 are. */
    static boolean namesKind(String cell) {
        return !kind(cell).isEmpty();
    }

    /** True of user and item, but not of user1 and user2. */
    static boolean namesTwoKinds(String one, String other) {
        return namesKind(one) && namesKind(other) && !kind(one).equals(kind(other));
    }

    private static String kind(String cell) {
        String key = key(cell);
        for (String ending : List.of("", "s", "id", "name", "1", "2", "a", "b")) {
            String stem = key.substring(0, Math.max(0, key.length() - ending.length()));
            if (key.length() > 1 && key.endsWith(ending) && KINDS.contains(stem)) {
                return stem;
            }
        }
        return "";
    }
}
