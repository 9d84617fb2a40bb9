package org.blockline.loader.text.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads Graphviz's DOT. */
@Component(service = GraphLoader.class)
public final class DotLoader extends FormatLoader {
    private static final String GAP = "(?:\\s++|(?:#|//)[^\\r\\n]*+|/\\*(?:[^*]++|\\*(?!/))*+\\*/)*+";

    public DotLoader() {
        super("dot", "Graphviz's DOT.", "dot", "gv");
    }

    @Override
    public Match recognize(Source source) {
        Pattern start = Pattern.compile(GAP + "(?i:(?:strict\\s++)?(?:di)?graph)\\b" + GAP
                + "(?:\"[^\"]*+\"|[^\\s{\\[,;]*+)" + GAP + "\\{(?!['\\}])");
        return start.matcher(TextDecoding.head(source)).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Reader text = TextDecoding.unlimited(source, context)) {
            DotTokens tokens = new DotTokens(new Characters(text, source.name()));
            return new DotParser(tokens, new NetworkListing(source, context)).network();
        }
    }
}
