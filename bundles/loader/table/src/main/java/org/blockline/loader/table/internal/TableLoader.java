package org.blockline.loader.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.table.TableReader;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.loader.support.table.Vocabulary;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Reads edge lists, tables of links, matrices and tables of nodes from text. */
@Component(service = GraphLoader.class)
public final class TableLoader extends FormatLoader {
    private static final Setting<String> SEPARATOR = Setting.choice(
            "separator",
            TableSettings.GUESS,
            List.of(TableSettings.GUESS, "space", "tab", "comma", "semicolon", "bar"),
            "What stands between the cells.");
    private static final Setting<Boolean> COMMENTS =
            Setting.flag("comments", true, "Whether a line that starts with # or % may be a comment.");

    private static final String ADJACENCY_LIST = "adjlist";

    private final int blockBytes;

    public TableLoader() {
        this(BulkReader.BLOCK_BYTES);
    }

    /** Reads long lists of links in blocks of this many bytes; with 0, row by row. */
    TableLoader(int blockBytes) {
        super(
                "table",
                "Edge lists, adjacency lists, tables and matrices, separated by spaces, tabs, commas or semicolons.",
                "csv tsv tab txt edges edgelist el ncol groups adjlist".split(" "));
        this.blockBytes = blockBytes;
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(TableSettings.ALL.stream(), Stream.of(SEPARATOR, COMMENTS))
                .toList();
    }

    @Override
    public Match recognize(Source source) {
        if (TextDecoding.isBinary(source)) {
            return Match.NO;
        }
        try {
            Survey survey = new Survey(new BufferedReader(new StringReader(TextDecoding.head(source))), '\0', true);
            List<String> first = survey.firstRow();
            boolean markup = !first.isEmpty()
                    && (first.get(0).startsWith("<?") || first.get(0).startsWith("{"));
            if (markup) {
                return Match.NO;
            }
            return Vocabulary.namesEnds(first) || survey.isRegular() || survey.isOfNetworkx()
                    ? Match.LIKELY
                    : Match.POSSIBLE;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        Survey survey = survey(source, context);

        Context options = declares(survey, "bip") ? context.with(ReadOptions.BIPARTITE, true) : context;
        if (context.get(TableSettings.LAYOUT).equals(TableSettings.GUESS) && isAdjacencyList(source, survey, context)) {
            boolean headed = context.get(ReadOptions.HEADER).equals("yes");
            options = options.with(TableSettings.LAYOUT, TableSettings.NEIGHBOURS)
                    .with(ReadOptions.HEADER, headed ? "yes" : "no");
        }
        TextTable table = new TextTable(source, options, survey, blockBytes);
        Network network = TableReader.of(table, id(), options).network();
        if (declares(survey, "asym|directed graph.*") && !network.twoMode()) {
            network = network.withDirection(true)
                    .withNote("A comment in " + source.name() + " says that it is directed. --undirected overrules.");
        }
        return withCommentsNoted(network, survey);
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        Survey survey = survey(source, context);
        TextTable table = new TextTable(source, context, survey, blockBytes);
        return withCommentsNoted(TableReader.of(table, id(), context).nodes(), survey);
    }

    private static boolean isAdjacencyList(Source source, Survey survey, Context context) {
        return survey.isOfNetworkx()
                || source.name().toLowerCase(Locale.ROOT).replace(".gz", "").endsWith(ADJACENCY_LIST)
                || context.get(ReadOptions.FORMAT).equalsIgnoreCase(ADJACENCY_LIST);
    }

    private static Survey survey(Source source, Context context) throws IOException {
        char separator = switch (context.get(SEPARATOR)) {
            case "space" -> Dialect.SPACES;
            case "tab" -> '\t';
            case "comma" -> ',';
            case "semicolon" -> ';';
            case "bar" -> '|';
            default -> '\0';
        };
        try (BufferedReader text = TextDecoding.open(source, context)) {
            return new Survey(text, separator, context.get(COMMENTS));
        }
    }

    private Network withCommentsNoted(Network network, Survey survey) {
        SortedSet<Long> lines = survey.dialect().doubtful();
        return lines.isEmpty()
                ? network
                : network.withNote(Wording.count(lines.size(), "comment") + " among the rows of " + network.name()
                        + ", from line " + lines.first() + " on, could as well be data that starts with # or %. --set "
                        + id()
                        + ".comments=false reads such lines.");
    }

    /** Whether a comment of KONECT or SNAP starts with these words. */
    private static boolean declares(Survey survey, String words) {
        return survey.comments().stream().anyMatch(comment -> comment.matches("(?is)(?:" + words + ")(?:\\s.*)?"));
    }
}
