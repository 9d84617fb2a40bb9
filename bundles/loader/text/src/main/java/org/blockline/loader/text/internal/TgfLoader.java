package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.listing.Value;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads the Trivial Graph Format: nodes with labels, a line with #, and links with labels. */
@Component(service = GraphLoader.class)
public final class TgfLoader extends FormatLoader {
    private static final String DIVIDER = "#";

    public TgfLoader() {
        super("tgf", "The Trivial Graph Format, as yEd writes it.", "tgf");
    }

    /** The divider could be an empty comment, but not with each id once above it and only those below. */
    @Override
    public Match recognize(Source source) {
        Match otherwise = hasSuffix(source) && !TextDecoding.isBinary(source) ? Match.POSSIBLE : Match.NO;
        String head = TextDecoding.head(source);
        if (!head.contains("\n#") && !head.contains("\r#")) {
            return otherwise;
        }
        List<String> lines = TextDecoding.headLines(source, Integer.MAX_VALUE);
        int divider = lines.indexOf(DIVIDER);
        Set<String> ids = new HashSet<>();
        for (int line = 0; line < lines.size() && divider > 1; line++) {
            List<String> words = List.of(lines.get(line).split("\\s+", 3));
            boolean fits = line < divider
                    ? !words.get(0).startsWith(DIVIDER) && ids.add(words.get(0))
                    : line == divider || (words.size() > 1 && ids.containsAll(words.subList(0, 2)));
            if (!fits) {
                return otherwise;
            }
        }
        return divider > 1 && divider < lines.size() - 1 ? Match.CERTAIN : otherwise;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        NetworkListing listing = new NetworkListing(source, context);
        boolean inLinks = false;
        try (Lines lines = Lines.open(source, context)) {
            while (lines.nextRaw()) {
                if (lines.rest().equals(DIVIDER)) {
                    inLinks = true;
                } else if (lines.hasField() && inLinks) {
                    String from = lines.field("the source");
                    listing.link(from, lines.field("the target"), Direction.DEFAULT, label(lines), lines.number());
                } else if (lines.hasField()) {
                    listing.describe(
                            listing.declare(lines.field("the id"), lines.number()), label(lines), lines.number());
                }
            }
            if (!inLinks) {
                throw lines.fault("the line with # that ends the nodes of a TGF file never comes. Is it cut off?");
            }
        }
        listing.links().directionIsUnstated();
        return listing.build();
    }

    private static Map<String, Value> label(Lines lines) {
        return lines.hasField() ? Map.of("label", Value.guess(lines.rest())) : Map.of();
    }
}
