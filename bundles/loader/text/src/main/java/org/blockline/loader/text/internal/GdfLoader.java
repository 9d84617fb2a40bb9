package org.blockline.loader.text.internal;

import java.io.IOException;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads the GDF of GUESS, Gephi and Netvizz: a table of nodes, then one of links. */
@Component(service = GraphLoader.class)
public final class GdfLoader extends FormatLoader {
    public GdfLoader() {
        super("gdf", "GDF, as Gephi and GUESS write it.", "gdf");
    }

    @Override
    public Match recognize(Source source) {
        return GdfParser.startsSection(TextDecoding.start(source)) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new GdfParser(lines, new NetworkListing(source, context)).network();
        }
    }
}
