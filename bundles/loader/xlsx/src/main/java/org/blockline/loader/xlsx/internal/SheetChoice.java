package org.blockline.loader.xlsx.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.Row;
import org.blockline.loader.support.table.RowReader;
import org.blockline.loader.support.table.Vocabulary;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Picks a workbook's sheet: the user's, else by its name, else by its header, else the first that is not empty. */
final class SheetChoice {
    private static final List<String> LINK_SHEETS = List.of("links", "edges", "edgelist", "edge list", "matrix");
    private static final List<String> NODE_SHEETS = List.of("nodes", "vertices", "nodelist", "node list", "groups");
    private static final int ROWS_TO_THE_HEADER = 5;

    private SheetChoice() {}

    static SheetTable of(Book book, String file, boolean nodes, Context context) throws IOException {
        List<SheetTable> sheets = book.sheets().stream()
                .map(sheet -> new SheetTable(book, sheet, file, context))
                .toList();
        String given = context.get(ReadOptions.SHEET);
        if (!given.isEmpty()) {
            return named(sheets, List.of(given))
                    .or(() -> IntStream.range(0, sheets.size())
                            .filter(index -> given.equals(Integer.toString(index + 1)))
                            .mapToObj(sheets::get)
                            .findFirst())
                    .orElseThrow(() -> new InputException(file + " has no sheet " + Wording.quoted(given)
                            + ". Its sheets are " + names(sheets) + "; by number they count from 1."));
        }
        List<SheetTable> filled = new ArrayList<>();
        for (SheetTable table : sheets) {
            if (!table.sheet().hidden() && !table.isEmpty()) {
                filled.add(table);
            }
        }
        if (filled.isEmpty()) {
            throw new InputException(file + " is empty: no visible sheet has a cell.");
        }
        Optional<SheetTable> byName = named(filled, nodes ? NODE_SHEETS : LINK_SHEETS);
        SheetTable chosen = byName.isPresent() ? byName.get() : byHeader(filled, nodes);
        if (filled.size() > 1 && !(nodes && byName.isPresent())) {
            context.warn("Of the sheets " + names(filled) + " in " + file + ", only "
                    + Wording.quoted(chosen.sheet().name()) + " was read"
                    + (nodes ? ". A sheet named Nodes is preferred." : " for links. --sheet chooses another."));
        }
        return chosen;
    }

    private static Optional<SheetTable> named(List<SheetTable> sheets, List<String> names) {
        return names.stream()
                .flatMap(name -> sheets.stream()
                        .filter(table -> name.equalsIgnoreCase(table.sheet().name())))
                .findFirst();
    }

    private static SheetTable byHeader(List<SheetTable> sheets, boolean nodes) throws IOException {
        for (SheetTable table : sheets) {
            if (sheets.size() > 1 && holdsLinks(table) != nodes) {
                return table;
            }
        }
        return sheets.get(0);
    }

    private static boolean holdsLinks(SheetTable table) throws IOException {
        try (RowReader rows = table.open(1)) {
            for (int count = 0; count < ROWS_TO_THE_HEADER; count++) {
                Row row = rows.next();
                if (row == null || Vocabulary.namesEnds(row.cells())) {
                    return row != null;
                }
            }
        }
        return false;
    }

    private static String names(List<SheetTable> sheets) {
        return Wording.listed(sheets.stream().map(table -> table.sheet().name()).toList());
    }
}
