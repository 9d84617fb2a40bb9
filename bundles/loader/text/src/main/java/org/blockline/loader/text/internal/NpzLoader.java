package org.blockline.loader.text.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.listing.FormatLoader;
import org.blockline.support.zip.ZipParts;
import org.osgi.service.component.annotations.Component;

/** Reads a sparse matrix as SciPy's {@code save_npz} writes it: a zip archive of NumPy's arrays. */
@Component(service = GraphLoader.class)
public final class NpzLoader extends FormatLoader {
    /** Where a zip archive has the name of its first file. */
    private static final int FIRST_NAME = 30;

    private static final int LONGEST_NAME = 64;

    public NpzLoader() {
        super("npz", "SciPy's sparse matrices. A rectangle is a two-mode network.", "npz");
    }

    @Override
    public Match recognize(Source source) {
        byte[] head = source.head();
        if (!ZipParts.isSigned(head) || head.length < FIRST_NAME + LONGEST_NAME) {
            return Match.NO;
        }
        return new String(head, FIRST_NAME, LONGEST_NAME, StandardCharsets.ISO_8859_1).contains(".npy")
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        return new NpzMatrix(source, context).network();
    }
}
