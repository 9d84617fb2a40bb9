package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.Direction;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.listing.LinkList;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.loader.support.text.Weights;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads the format of Large Graph Layout: a line "# node", then one for each neighbour and its weight. */
@Component(service = GraphLoader.class)
public final class LglLoader extends FormatLoader {
    private static final int PROBED_LINES = 2000;

    public LglLoader() {
        super("lgl", "LGL, as igraph writes it.", "lgl");
    }

    /** An edge list may have comments of one word too, but those do not come again as the nodes of other sections. */
    @Override
    public Match recognize(Source source) {
        if (!TextDecoding.start(source).startsWith("#")) {
            return Match.NO;
        }
        Set<String> heads = new HashSet<>();
        Set<String> neighbours = new HashSet<>();
        String head = "";
        for (String line : TextDecoding.headLines(source, PROBED_LINES)) {
            String[] words = line.replaceFirst("^#", "# ").strip().split("\\s+", -1);
            if (words[0].equals("#") && words.length == 2) {
                head = words[1];
                heads.add(head);
            } else if (words.length > 2
                    || words[0].equals(head)
                    || (words.length == 2 && Double.isNaN(Weights.number(words[1])))) {
                return hasSuffix(source) ? Match.POSSIBLE : Match.NO;
            } else {
                neighbours.add(words[0]);
            }
        }
        return !Collections.disjoint(heads, neighbours) ? Match.CERTAIN : hasSuffix(source) ? Match.LIKELY : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        NetworkBuilder network = Network.builder().name(source.name());
        LinkList links = new LinkList(network, source.name(), context);
        int head = -1;
        try (Lines lines = Lines.open(source, context)) {
            while (lines.nextRaw()) {
                if (lines.startsWith('#') && lines.rest().length() > 1) {
                    head = network.node(lines.rest().substring(1).strip());
                } else if (lines.hasField()) {
                    readNeighbour(head, lines, network, links);
                }
            }
        }
        links.finish();
        return network.build();
    }

    private static void readNeighbour(int head, Lines lines, NetworkBuilder network, LinkList links) {
        String[] words = lines.rest().split("\\s+", -1);
        if (head < 0 || words.length > 2 || lines.startsWith('#')) {
            throw lines.fault("LGL has a line \"# node\", then lines with a neighbour and perhaps a weight, and no"
                    + " spaces in names. Correct this line, or name another format with --format.");
        }
        links.add(head, network.node(words[0]), Direction.EDGE);
        links.weigh(words.length > 1 ? words[1] : "", lines.number());
    }
}
