package org.blockline.loader.text.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads Cytoscape's Simple Interaction Format: a node, a kind of interaction, and the nodes that it acts on. */
@Component(service = GraphLoader.class)
public final class SifLoader extends FormatLoader {
    private static final Set<String> USUAL_KINDS = Set.of(
            "pp",
            "pd",
            "pr",
            "rc",
            "cr",
            "gl",
            "pm",
            "mp",
            "interacts",
            "interactsWith",
            "interacts-with",
            "interacts with");
    private static final Set<String> KIND_HEADINGS =
            Set.of("interaction", "interaction_type", "interaction type", "relation", "relationship", "type");
    private static final int PROBED_LINES = 100;

    public SifLoader() {
        super("sif", "Cytoscape's Simple Interaction Format.", "sif");
    }

    @Override
    public Match recognize(Source source) {
        if (TextDecoding.isBinary(source)) {
            return Match.NO;
        }
        Match otherwise = hasSuffix(source) ? Match.POSSIBLE : Match.NO;
        Match match = otherwise;
        for (String line : TextDecoding.head(source).lines().limit(PROBED_LINES).toList()) {
            List<String> row = line.startsWith("#") ? List.of() : fields(line, hasTab(line));
            if (row.size() == 2 || (row.size() > 2 && !USUAL_KINDS.contains(row.get(1)))) {
                return otherwise;
            }
            match = row.size() > 2 ? Match.LIKELY : match;
        }
        return match;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        boolean tabs;
        try (BufferedReader text = TextDecoding.open(source, context)) {
            tabs = text.lines().anyMatch(SifLoader::hasTab);
        }
        NetworkListing listing = new NetworkListing(source, context);
        Set<String> kinds = new HashSet<>(USUAL_KINDS);
        boolean first = true;
        try (Lines lines = Lines.open(source, context)) {
            while (lines.nextRaw()) {
                List<String> row = fields(lines.rest(), tabs);
                if (lines.startsWith('#') && isComment(row, tabs, kinds)) {
                    if (row.get(0).matches("#\\w.*")) {
                        listing.note("Lines that start with # and name no known interaction were taken for comments.");
                    }
                    continue;
                }
                if (first && !row.isEmpty() && isHeader(row, context)) {
                    listing.note("Line " + lines.number() + " was taken for a header; --no-header reads it as a link.");
                } else if (!row.isEmpty()) {
                    add(row, listing, lines);
                    kinds.addAll(row.subList(1, Math.min(2, row.size())));
                }
                first &= row.isEmpty();
            }
        }
        listing.links().directionIsUnstated();
        return listing.build();
    }

    /** SIF has no comments, and a name may start with #. But people write them, and they seldom look like a link. */
    private static boolean isComment(List<String> row, boolean tabs, Set<String> kinds) {
        String name = row.get(0);
        if (name.length() < 2 || !Character.isLetterOrDigit(name.codePointAt(1))) {
            return true;
        }
        return tabs
                ? row.size() == 1 && name.contains(" ")
                : row.size() != 1 && row.size() != 3 && !kinds.contains(row.get(1));
    }

    private static void add(List<String> row, NetworkListing listing, Lines lines) {
        if (row.size() == 2 && !USUAL_KINDS.contains(row.get(1))) {
            throw lines.fault("SIF has a node alone, or a node, an interaction and its targets, but this line has two"
                    + " fields. Add what is missing; or, for a plain list of links, name that format with --format.");
        }
        listing.node(row.get(0));
        for (int i = 2; i < row.size(); i++) {
            listing.node(row.get(i));
            listing.link(
                    row.get(0),
                    row.get(i),
                    Direction.EDGE,
                    Map.of("interaction", Value.guess(row.get(1))),
                    lines.number());
        }
    }

    private static boolean isHeader(List<String> row, Context context) {
        return switch (context.get(ReadOptions.HEADER)) {
            case "yes" -> true;
            case "no" -> false;
            default ->
                row.size() == 3
                        && KIND_HEADINGS.contains(row.get(1).toLowerCase(Locale.ROOT))
                        && row.get(0).matches("(?i)#?(source|from|node|gene|participant|protein).*");
        };
    }

    /** If any line has a tab between its fields, names may hold spaces. */
    private static boolean hasTab(String line) {
        return line.strip().indexOf('\t') >= 0;
    }

    private static List<String> fields(String line, boolean tabs) {
        return Arrays.stream(line.split(tabs ? "\t" : " "))
                .map(String::strip)
                .map(field -> field.length() > 1 && field.startsWith("\"") && field.endsWith("\"")
                        ? field.substring(1, field.length() - 1)
                        : field)
                .filter(field -> !field.isEmpty())
                .toList();
    }
}
