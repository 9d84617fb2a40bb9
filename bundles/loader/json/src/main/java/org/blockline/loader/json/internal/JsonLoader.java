package org.blockline.loader.json.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads networks in JSON, and as nodes also the results that Blockline saved. */
@Component(service = GraphLoader.class)
public final class JsonLoader extends FormatLoader {
    public JsonLoader() {
        super(
                "json",
                "JSON as NetworkX, D3, graphology, Cytoscape and VOSviewer write it, and saved results.",
                "json",
                "cyjs");
    }

    @Override
    public Match recognize(Source source) {
        Pattern start = Pattern.compile("\\s*+(?:\\[\\s*+)?\\{\\s*+(?:\"[^\"]*+\"|'[^']*+'|\\w++)\\s*+:");
        return start.matcher(TextDecoding.head(source)).lookingAt() ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        if (isSavedResult(source)) {
            throw new InputException(source.name() + " is a saved result, which holds no links. Give the network's own"
                    + " file, and this one as its partition, as with --truth.");
        }
        return JsonCursor.read(
                source,
                context,
                json -> new NodeLinkParser(json, () -> new NetworkListing(source, context)).document());
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        return isSavedResult(source)
                ? JsonCursor.read(source, context, json -> new SavedResultParser(json, source.name()).nodes())
                : load(source, context);
    }

    /** A result starts with its format, and then its first window or the network's counts. */
    private static boolean isSavedResult(Source source) {
        Pattern start = Pattern.compile("\\s*+\\{\\s*+\"format\"\\s*+:\\s*+[0-9]++\\s*+,\\s*+\"(?:network|windows)\"");
        return start.matcher(TextDecoding.head(source)).lookingAt();
    }
}
