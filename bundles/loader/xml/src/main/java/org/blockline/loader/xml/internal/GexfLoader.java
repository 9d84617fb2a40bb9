package org.blockline.loader.xml.internal;

import java.io.IOException;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads Gephi's GEXF, of any version. */
@Component(service = GraphLoader.class)
public final class GexfLoader extends XmlLoader {
    public GexfLoader() {
        super("gexf", "Gephi's GEXF, static or dynamic.", "gexf");
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        NetworkListing listing = new NetworkListing(source, context);
        boolean timed = context.get(ReadOptions.TIMED);
        return read(source, context, xml -> new GexfParser(xml, listing, timed).listing())
                .build();
    }
}
