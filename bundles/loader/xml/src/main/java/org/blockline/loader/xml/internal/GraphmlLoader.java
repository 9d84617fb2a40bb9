package org.blockline.loader.xml.internal;

import java.io.IOException;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.NetworkListing;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads GraphML. */
@Component(service = GraphLoader.class)
public final class GraphmlLoader extends XmlLoader {
    public GraphmlLoader() {
        super("graphml", "GraphML, as Gephi, Cytoscape, yEd, igraph and NetworkX write it.", "graphml", "graphmlz");
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        GraphmlKeys keys = new GraphmlKeys();
        Root<NetworkListing> root = xml -> new GraphmlParser(xml, keys, new NetworkListing(source, context)).listing();
        NetworkListing listing = read(source, context, root);
        // Cytoscape declares its keys after the graph that uses them, which takes a second reading.
        return (keys.cameLate() ? read(source, context, root) : listing).build();
    }
}
