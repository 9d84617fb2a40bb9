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

/** Reads the Graph Modelling Language. */
@Component(service = GraphLoader.class)
public final class GmlLoader extends FormatLoader {
    public GmlLoader() {
        super("gml", "GML, as igraph, NetworkX, Gephi, Cytoscape and yEd write it.", "gml");
    }

    @Override
    public Match recognize(Source source) {
        // Comments and plain pairs such as Creator may come before the graph.
        Pattern start =
                Pattern.compile("(?:\\s++|#[^\\r\\n]*+|\\w++[ \\t]++(?:\"[^\"]*+\"|[0-9.]++))*+(?i:graph)\\s*+\\[");
        return start.matcher(TextDecoding.head(source)).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Reader text = TextDecoding.unlimited(source, context)) {
            GmlTokens tokens = new GmlTokens(new Characters(text, source.name()));
            return new GmlParser(tokens, new NetworkListing(source, context)).network();
        }
    }
}
