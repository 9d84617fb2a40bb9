package org.blockline.loader.text.internal;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads UCINET's Data Language. */
@Component(service = GraphLoader.class)
public final class DlLoader extends FormatLoader {
    public DlLoader() {
        super("dl", "UCINET's DL: matrices, edge lists and node lists, with two modes and several relations.", "dl");
    }

    @Override
    public Match recognize(Source source) {
        String head = TextDecoding.start(source);
        boolean signed = head.regionMatches(true, 0, "dl", 0, 2)
                && Pattern.compile("(?i)dl[\\s,:]++(?:n[rcm]?[\\s=]++[0-9]|format\\b|labels\\b)")
                        .matcher(head)
                        .lookingAt();
        return signed ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new DlParser(lines, new DlHeader(lines), context).network();
        }
    }
}
