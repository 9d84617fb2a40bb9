package org.blockline.cli.internal.syntax;

import java.util.List;

/** Every flag of the command line. Each command names those that it takes. */
public enum Flag {
    PRESET("--preset", "NAME", "default, paper for the published method, or another that is installed."),
    EFFORT("--effort", "fast|normal|best", "The work to spend."),
    OBJECTIVE("--objective", "ID", "What the ordering minimises."),
    OPTIMIZER("--optimizer", "ID", "What orders the nodes."),
    FILTERS("--filters", "ID,ID", "The filters of the block model, in turn, or none."),
    BLOCKS("--blocks", "ID", "What finds the blocks."),
    EXTRACTOR("--extractor", "ID", "What turns blocks into communities."),
    REFINERS("--refiners", "ID,ID", "What improves the extractor's communities, in turn, or none."),
    CRITERION("--criterion", "ID", "What chooses the number of communities."),
    JUDGE("--judge", "ID", "What says how far the communities can be trusted."),
    PARTITIONER("--partitioner", "ID|none", "A method that gives communities directly, such as leiden."),
    SET("--set", "ID.NAME=VALUE", "A setting of a stage. Repeatable."),
    SEED("--seed", "N", "The seed (default 1). The same seed gives the same result."),
    SEEDS("--seeds", "N", "Run each row with N seeds, counting up from --seed (default 3)."),
    SWEEP("--sweep", "ID.NAME=V,V,V", "A row for each of these values of a setting. Repeatable."),

    COMMUNITIES("--communities", "K", "Find exactly K communities."),
    LEVEL("--level", "N", "Make this level of the hierarchy the answer; 1 is the coarsest."),
    OVERLAP("--overlap", "", "Look for nodes that belong to several communities."),
    TRUTH("--truth", "FILE|ATTRIBUTE", "Known groups to compare with."),
    TRUTH_OF_EACH(
            "--truth",
            "[FILE|ATTRIBUTE]",
            "Known groups to compare with. Alone it means NAME.groups, the file beside each network."),
    INITIAL("--initial", "FILE|ATTRIBUTE", "Start from an earlier result. Communities keep their numbers."),
    WITHIN("--within", "COMMUNITY", "With --initial: split this community, and keep the others."),
    FIXED("--fixed", "FILE|ATTRIBUTE", "Keep the listed nodes in their groups, and place the rest."),
    MIN_SIZE("--min-size", "N", "Give communities of fewer than N nodes to their best neighbours."),
    CONSENSUS("--consensus", "N", "Run N times on perturbed copies, and say which communities hold."),
    PARTITION("--partition", "FILE|ATTRIBUTE", "The partition to judge."),

    WINDOW("--window", "W", "The length of a window: a number, or a span such as 90m, 1h, 7d, 2w, 1mo or 1y."),
    STEP("--step", "S", "From one window's start to the next (default: the length)."),
    START("--start", "TIME", "When the first window starts. Earlier links are left out."),
    TIME("--time", "COLUMN", "The column or link attribute of times."),
    DATES("--dates", "dmy|mdy", "Whether the day or the month is first in 03/04/2024."),

    FORMAT("--format", "ID", "The loader, where suffix and content mislead."),
    NODES("--nodes", "FILE", "A table of the nodes' labels and attributes."),
    SOURCE("--source", "COLUMN", "The column of sources, by name or number."),
    TARGET("--target", "COLUMN", "The column of targets."),
    WEIGHT("--weight", "COLUMN", "The column or link attribute of weights."),
    HEADER("--header", "", "The first row names the columns."),
    NO_HEADER("--no-header", "", "The first row is data."),
    ENCODING("--encoding", "NAME", "The character set, such as UTF-8 or windows-1252."),
    SHEET("--sheet", "NAME", "The worksheet, by name or number."),

    DIRECTED("--directed", "", "Links lead from source to target."),
    UNDIRECTED("--undirected", "", "Ignore the direction of links."),
    BIPARTITE("--bipartite", "", "Sources and targets are different kinds of node."),
    UNWEIGHTED("--unweighted", "", "Ignore the weights of links."),
    REPEATS("--repeats", "once|sum", "Whether repeated links count once or add up."),
    LARGEST_COMPONENT("--largest-component", "", "Keep only the largest connected piece."),

    POINTS("--points", "", "The rows are points, to be linked to their nearest neighbours."),
    NEIGHBOURS("--neighbours", "K", "For points, 15 by default. In a network, each node keeps its K strongest links."),
    DISTANCES("--distances", "", "The weights are distances: a small one is a strong tie."),
    NEGATIVE("--negative", "drop|absolute", "Leave out negative links, or count their size."),
    LAYER("--layer", "COLUMN", "The column or link attribute of layers, which are balanced and added up."),
    TRANSFORMS("--transforms", "ID,ID", "What else changes the network first, in turn; or none."),

    OUTPUT("--output", "FILE", "Save the result; the suffix picks the format, and - prints the CSV. Repeatable.", "-o"),
    TIES("--ties", "FILE", "Save the network of the communities, as .gexf for Gephi or in another format."),
    JSON("--json", "", "Print the result as JSON, in place of the summary."),

    THREADS("--threads", "N", "The most threads to use (default: all cores)."),
    PLUGINS("--plugins", "DIR", "Also load the plug-in jars in this folder. Repeatable."),
    QUIET("--quiet", "", "Show no progress.", "-q"),
    TIMINGS("--timings", "", "At the end, show the time that each stage took."),
    HELP("--help", "", "Show this help.", "-h");

    private final String word;
    private final String label;
    private final String help;
    private final String letter;

    Flag(String word, String label, String help) {
        this(word, label, help, "");
    }

    Flag(String word, String label, String help, String letter) {
        this.word = word;
        this.label = label;
        this.help = help;
        this.letter = letter;
    }

    /** The long name, with its dashes. */
    public String word() {
        return word;
    }

    /** The long name without its dashes, which for a stage is its kind. */
    public String key() {
        return word.substring(2);
    }

    String[] names() {
        return letter.isEmpty() ? new String[] {word} : new String[] {letter, word};
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }

    /** A value in brackets may be left out, and is then empty. */
    boolean needsValue() {
        return takesValue() && !label.startsWith("[");
    }

    /** The words that its label offers as values. */
    public List<String> choices() {
        return List.of(label.split("\\|", -1));
    }

    /** Whether its value is the id of something that is installed. */
    public boolean takesId() {
        return this == PRESET || label.startsWith("ID");
    }

    public boolean takesValue() {
        return !label.isEmpty();
    }
}
