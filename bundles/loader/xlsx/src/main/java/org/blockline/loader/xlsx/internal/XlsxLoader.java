package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.listing.FormatLoader;
import org.blockline.loader.support.table.TableReader;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.loader.support.zip.Zip;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.osgi.service.component.annotations.Component;

/** Reads a table of links, a matrix or a table of nodes from one sheet of an Excel workbook. */
@Component(service = GraphLoader.class)
public final class XlsxLoader extends FormatLoader {
    public XlsxLoader() {
        super("xlsx", "A table or matrix in an Excel workbook.", "xlsx", "xlsm");
    }

    @Override
    public List<Setting<?>> settings() {
        return TableSettings.ALL;
    }

    /** The names of the parts stand before their contents, in any order. */
    @Override
    public Match recognize(Source source) {
        byte[] head = source.head();
        return Zip.isSigned(head) && new String(head, StandardCharsets.ISO_8859_1).contains("xl/")
                ? Match.LIKELY
                : Match.NO;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        return read(source, context, false);
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        return read(source, context, true);
    }

    private Network read(Source source, Context context, boolean nodes) throws IOException {
        try (Zip zip = new Zip(source, Archive.MAX_UNPACKED_BYTES, context)) {
            Archive archive = new Archive(zip, source.name());
            Book book = archive.guarded(() -> new Book(archive));
            TableReader table = TableReader.of(SheetChoice.of(book, source.name(), nodes, context), id(), context);
            return nodes ? table.nodes() : table.network();
        }
    }
}
