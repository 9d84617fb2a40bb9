package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads Pajek's networks and projects, and as nodes also its partitions. */
@Component(service = GraphLoader.class)
public final class PajekLoader extends FormatLoader {
    public PajekLoader() {
        super(
                "pajek",
                "Pajek's networks, projects and partitions, and Infomap's link lists.",
                "net",
                "paj",
                "pajek",
                "clu",
                "tree",
                "ftree");
    }

    @Override
    public Match recognize(Source source) {
        String head = TextDecoding.head(source);
        if ((head.indexOf('*') >= 0 && hasSection(head)) || head.contains("# path flow name")) {
            return Match.CERTAIN;
        }
        return hasSuffix(source) && PajekPartition.COLUMNS.matcher(head).find() ? Match.POSSIBLE : Match.NO;
    }

    private static boolean hasSection(String head) {
        String others = String.join("|", PajekParser.OWN_LINKS);
        return Pattern.compile("(?im)^[ \\t]*+\\*(?:[ \\t]*+vertices|" + others + ")[ \\t0-9]*+$")
                .matcher(head)
                .find();
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new PajekParser(lines, context).network();
        }
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        Optional<Network> partition;
        try (Lines lines = Lines.open(source, context)) {
            partition = PajekPartition.read(lines);
        }
        return partition.isPresent() ? partition.get() : load(source, context);
    }
}
