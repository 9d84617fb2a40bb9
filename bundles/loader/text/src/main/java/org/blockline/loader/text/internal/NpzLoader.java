package org.blockline.loader.text.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.numpy.DenseArray;
import org.blockline.loader.support.text.Limits;
import org.blockline.loader.support.zip.Zip;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;
import org.osgi.service.component.annotations.Component;

/** Reads a sparse matrix as SciPy's {@code save_npz} writes it: a zip archive of NumPy's arrays. */
@Component(service = GraphLoader.class)
public final class NpzLoader extends FormatLoader {
    /** Where a zip archive has the name of its first file. */
    private static final int FIRST_NAME = 30;

    private static final int LONGEST_NAME = 64;

    public NpzLoader() {
        super("npz", "SciPy's sparse matrices, or one array of NumPy. A rectangle is a two-mode network.", "npz");
    }

    @Override
    public Match recognize(Source source) {
        byte[] head = source.head();
        if (!Zip.isSigned(head) || head.length < FIRST_NAME + LONGEST_NAME) {
            return Match.NO;
        }
        return new String(head, FIRST_NAME, LONGEST_NAME, StandardCharsets.ISO_8859_1).contains(".npy")
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (Zip zip = new Zip(source, Limits.MAX_UNPACKED_BYTES, context)) {
            List<String> arrays = zip.paths();
            if (arrays.contains("format.npy")) {
                return new NpzMatrix(zip, source.name()).network(context);
            } else if (arrays.size() != 1) {
                throw new InputException(source.name() + " holds the arrays " + Wording.listed(arrays)
                        + ". Save the matrix alone, with numpy.save or scipy.sparse.save_npz.");
            }
            return new DenseArray(zip.open(arrays.get(0)), source.name(), context).network();
        }
    }
}
