package org.blockline.loader.support.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What people and programs call their columns. Case, spaces and punctuation do not count. The likeliest come first. */
public final class Vocabulary {
    static final List<String> SOURCES = forms("source src from sender origin ego");
    static final List<String> TARGETS = forms("target tgt trg dst dest to receiver recipient destination alter");
    static final List<String> WEIGHTS = words(
            "weight weights edgeweight linkweight wt w value strength count counts freq frequency n score"
                    + " combinedscore similarity correlation corr cor r rho coef coefficient pcc jaccard cosine gewicht poids peso");
    static final List<String> TIMES = words(
            "timestamp datetime date time unixtime ts t when createdat start starttime startdate onset day week month"
                    + " year period wave snapshot");
    static final List<String> PLACES = words("lat latitude lon long lng longitude elevation altitude depth");
    static final List<String> INDEXES = words("unnamed0 index idx row rowid no nr id edgeid key x");
    static final List<String> NODE_IDS = words("id node nodeid vertex vertexid name sharedname nodename key");
    static final List<String> LABELS = words("label displayname name");

    /** Parts of names such as pearson_r and total_weight. */
    private static final List<String> WEIGHT_PARTS = words("correlation pearson spearman kendall similarity");

    private static final List<String> RELATIONS = words(
            "layer layerid layername relation relationid relationship"
                    + " relationtype relationshiptype predicate type edgetype linktype interaction interactiontype metaedge role kind");
    /** Each two of these tell apart the names of two columns that go together, as in bait_gene and prey_gene. */
    private static final List<String> PAIRED_WORDS = words("source target src dst from to start end head tail subject"
            + " object left right first second sender receiver origin destination parent child home away bait prey"
            + " citing cited winner loser follower followee pre post");

    private static final List<String> PAIRED_MARKS = words("1 2 a b i j u v x y");
    private static final List<String> NOMINEES = words("friend bestfriend choice nomination nominee alter contact"
            + " partner neighbour neighbor peer advisor colleague pick freund ami amigo");
    private static final List<String> TOTALS = words("total totals grandtotal sum summe");

    /** Kinds of node, which head a column far more often than they name a node. */
    private static final List<String> KINDS = words(
            "node vertex id name user item person people woman man member actor author character player team student"
                    + " gene protein drug disease species plant pollinator site customer product event movie film"
                    + " paper document word term tag group club company country city airport v x var col column"
                    + " cell barcode interactor");

    private Vocabulary() {}

    private static List<String> words(String words) {
        return List.of(words.split(" "));
    }

    private static List<String> forms(String stems) {
        return Stream.of("", "id", "node", "nodeid", "vertex", "name", "label")
                .flatMap(ending -> words(stems).stream().map(stem -> stem + ending))
                .toList();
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
        return names.stream().map(Vocabulary::key).collect(Collectors.toCollection(ArrayList::new));
    }

    /** The column whose key is the likeliest of the words, or -1. */
    static int find(List<String> keys, List<String> words) {
        return words.stream()
                .filter(keys::contains)
                .findFirst()
                .map(keys::indexOf)
                .orElse(-1);
    }

    /** Whether it labels the sums in the margin of a spreadsheet. */
    static boolean namesTotal(String cell) {
        return cell.length() < 16 && TOTALS.contains(key(cell));
    }

    /** Whether the cells name a column of sources and one of targets. */
    public static boolean namesEnds(List<String> cells) {
        List<String> keys = keys(cells);
        return source(cells, keys) >= 0 && target(cells, keys) >= 0;
    }

    /** The column named as that of the sources, or -1. A bare "start" is a time, but Neo4j's _start is not. */
    static int source(List<String> names, List<String> keys) {
        return Math.max(find(keys, SOURCES), ofNeo4j("start", names, keys));
    }

    static int target(List<String> names, List<String> keys) {
        return Math.max(find(keys, TARGETS), ofNeo4j("end", names, keys));
    }

    private static int ofNeo4j(String end, List<String> names, List<String> keys) {
        for (int column = 0; column < keys.size(); column++) {
            String name = names.get(column);
            if (keys.get(column).startsWith(end)
                    && (name.equalsIgnoreCase("_" + end) || name.startsWith(":") || name.startsWith("~"))) {
                return column;
            }
        }
        return -1;
    }

    /** The column named as that of the weights, or -1. */
    static int weight(List<String> keys) {
        int named = find(keys, WEIGHTS);
        for (int column = 0; named < 0 && column < keys.size(); column++) {
            for (String part : WEIGHT_PARTS) {
                boolean test =
                        keys.get(column).contains("pval") || keys.get(column).contains("dis" + part);
                named = keys.get(column).contains(part) && !test ? column : named;
            }
        }
        return named;
    }

    /** Whether the key is that of a weight, a time or a relation, and so of no end. */
    static boolean namesRole(String key) {
        return TIMES.contains(key) || RELATIONS.contains(key) || weight(List.of(key)) == 0;
    }

    /** Whether these are plainly names of columns, and no row of data. */
    public static boolean namesColumns(List<String> cells) {
        List<String> keys = keys(cells);
        for (int column = 0; column < keys.size(); column++) {
            String key = keys.get(column);
            if (keys.size() > 2 && key.length() > 3 && namesRole(key)) {
                return true;
            }
            for (int other = column + 1; other < Math.min(keys.size(), column + 4); other++) {
                boolean whole = PAIRED_WORDS.contains(key) || namesKind(key) || keys.size() > 2;
                if (whole && (differOnlyIn(PAIRED_WORDS, key, keys.get(other)) || areReversed(key, keys.get(other)))) {
                    return true;
                }
            }
        }
        return namesEnds(cells) || nominees(cells).size() > 1;
    }

    /** Whether two columns have names such as node1 and node2, or Interactor A and Interactor B. Not so V1, V2, V3. */
    static boolean pairs(List<String> keys, int left, int right) {
        String key = keys.get(left);
        String other = keys.get(right);
        if (key.equals(other)) {
            return !key.isEmpty();
        }
        boolean series = key.contains("1")
                && (key.length() == 1 || keys.contains(key.replace('1', '3')) || keys.contains(key.replace('1', '0')));
        series |=
                key.endsWith("a") && keys.contains(key.substring(0, key.length() - 1) + (key.length() > 1 ? "c" : "d"));
        return differOnlyIn(PAIRED_WORDS, key, other)
                || areReversed(key, other)
                || (!series && !key.equals("x") && differOnlyIn(PAIRED_MARKS, key, other));
    }

    /** Whether the first key is that of the targets and the second that of the sources, as with tail and head. */
    static boolean areReversed(String key, String other) {
        return differOnlyIn(PAIRED_WORDS, other, key);
    }

    /** Whether two of the cells are names that go together. */
    public static boolean hasPair(List<String> cells) {
        List<String> keys = keys(cells);
        return IntStream.range(1, keys.size()).anyMatch(column -> pairs(keys, column - 1, column));
    }

    private static boolean differOnlyIn(List<String> pairs, String key, String other) {
        for (int pair = 0; pair < pairs.size(); pair += 2) {
            String word = pairs.get(pair);
            for (int at = key.indexOf(word); at >= 0; at = key.indexOf(word, at + 1)) {
                if (other.equals(key.substring(0, at) + pairs.get(pair + 1) + key.substring(at + word.length()))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The columns with names such as Friend 1 and Friend 2. */
    static List<Integer> nominees(List<String> cells) {
        IntPredicate nominee = column -> NOMINEES.contains(stem(cells.get(column)));
        return IntStream.range(0, cells.size()).filter(nominee).boxed().toList();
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

    /** Whether it is a name such as Friends, for a column that lists them. */
    static boolean namesNominees(String cell) {
        String key = key(cell);
        return NOMINEES.contains(key.endsWith("s") ? key.substring(0, key.length() - 1) : key);
    }

    /** The letters of a name with a number in it, by which the columns of a series are known. Otherwise empty. */
    static String stem(String name) {
        return Cells.digits(name) > 0 ? key(name).replaceAll("\\p{Nd}", "") : "";
    }
}
