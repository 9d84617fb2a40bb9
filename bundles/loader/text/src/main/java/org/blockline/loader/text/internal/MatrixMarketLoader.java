package org.blockline.loader.text.internal;

import java.io.IOException;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads NIST's Matrix Market. */
@Component(service = GraphLoader.class)
public final class MatrixMarketLoader extends FormatLoader {
    public MatrixMarketLoader() {
        super("mtx", "Matrix Market, sparse or dense. A rectangle is a two-mode network.", "mtx", "mm");
    }

    @Override
    public Match recognize(Source source) {
        if (MatrixMarketParser.isBanner(TextDecoding.head(source).stripLeading())) {
            return Match.CERTAIN;
        }
        return hasSuffix(source) && !TextDecoding.isBinary(source) ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Lines lines = Lines.open(source, context)) {
            return new MatrixMarketParser(lines, context).network();
        }
    }
}
