package org.blockline.loader.support.table;

import java.io.IOException;
import java.util.List;
import org.blockline.model.Network;

/** NetworkX's multi-line adjacency list: a node and its degree, then a line for each neighbour and its attributes. */
final class MultilineNeighbours {
    private MultilineNeighbours() {}

    /** Whether a dictionary follows a first name. */
    static boolean fits(Sample sample) {
        for (Row row : sample.rows()) {
            if (!Cells.isDigits(row.cell(1))) {
                return row.cell(1).startsWith("{");
            }
        }
        return false;
    }

    static Network read(Header header, Reading reading) throws IOException {
        LinkColumns columns = LinkColumns.ofDictionaries();
        TableLinks links = new TableLinks(columns, header, reading);
        try (RowReader rows = reading.table().open(header.body().first().line())) {
            for (Row head = reading.next(rows); head != null; head = reading.next(rows)) {
                if (head.width() != 2
                        || !Cells.isDigits(head.cell(1))
                        || head.cell(1).length() > 9) {
                    throw reading.fault(head.line(), "expected a node and the number of its neighbours. Correct it.");
                }
                links.sources().number(head.cell(0));
                for (int left = Integer.parseInt(head.cell(1)); left > 0; left--) {
                    Row row = reading.next(rows);
                    if (row == null) {
                        throw reading.fault(head.line(), "this node lacks neighbours. Is the file cut off?");
                    }
                    links.add(new Row(row.line(), List.of(head.cell(0), row.cell(0), String.join(" ", row.from(1)))));
                }
            }
        }
        return links.build();
    }
}
