package org.blockline.loader.table.internal;

import java.io.IOException;
import java.io.InputStream;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.numpy.DenseArray;
import org.blockline.loader.support.numpy.NumpyArray;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.osgi.service.component.annotations.Component;

/** Reads what {@code numpy.save} writes. */
@Component(service = GraphLoader.class)
public final class NpyLoader extends FormatLoader {
    public NpyLoader() {
        super("npy", "An array of NumPy: a matrix, a table of points, or the nodes' groups.", "npy");
    }

    @Override
    public Match recognize(Source source) {
        return NumpyArray.isSigned(source.head()) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        try (InputStream in = source.open()) {
            return new DenseArray(in, source.name(), context).network();
        }
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        try (InputStream in = source.open()) {
            return new DenseArray(in, source.name(), context).nodes();
        }
    }
}
