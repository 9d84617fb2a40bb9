package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.blockline.support.table.TableReader;
import org.blockline.support.table.TableSettings;
import org.osgi.service.component.annotations.Component;

/** Reads a table of links, a matrix or a table of nodes from one sheet of an Excel workbook. */
@Component(service = GraphLoader.class)
public final class XlsxLoader implements GraphLoader {
    @Override
    public String id() {
        return "xlsx";
    }

    @Override
    public String description() {
        return "A table or matrix in an Excel workbook.";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(
                TableSettings.LAYOUT,
                TableSettings.DECIMAL,
                TableSettings.ID,
                TableSettings.COORDINATES,
                TableSettings.ATTRIBUTES);
    }

    @Override
    public List<String> suffixes() {
        return List.of("xlsx", "xlsm");
    }

    @Override
    public Match recognize(Source source) {
        String head = new String(source.head(), StandardCharsets.ISO_8859_1);
        if (!head.startsWith("PK\3\4")) {
            return Match.NO;
        }
        // The names of the parts stand before their contents, in any order.
        return head.contains("xl/") ? Match.LIKELY : Match.NO;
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
        try (Archive archive = new Archive(source, context)) {
            Book book = archive.open();
            TableReader table = TableReader.of(SheetChoice.of(book, source.name(), nodes, context), id(), context);
            return nodes ? table.nodes() : table.network();
        }
    }
}
