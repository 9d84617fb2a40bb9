package org.blockline.exporter.xlsx.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.support.export.Column;

/** Writes the XML of one worksheet. Text goes into cells of text, which no spreadsheet runs or turns into a date. */
final class SheetWriter {
    private static final int MAX_COLUMNS = 1 << 14;
    private static final int MAX_CELL_LENGTH = (1 << 15) - 1;
    private static final int MAX_EXACT_DIGITS = 15;
    private static final int HEADER_STYLE = 1;
    private static final int TEXT_STYLE = 2;

    private final Writer xml;
    private final List<String> letters;
    private int rows;

    SheetWriter(Writer xml, List<String> header) throws IOException {
        if (header.size() > MAX_COLUMNS) {
            throw new InputException("A sheet holds " + MAX_COLUMNS + " columns, and the result has " + header.size()
                    + ". Save it as CSV.");
        }
        this.xml = xml;
        this.letters =
                IntStream.range(0, header.size()).mapToObj(SheetWriter::letters).toList();
        xml.write("<worksheet xmlns=\"" + WorkbookWriter.MAIN + "\"><sheetViews><sheetView workbookViewId=\"0\">"
                + "<pane ySplit=\"1\" topLeftCell=\"A2\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView>"
                + "</sheetViews><sheetFormatPr defaultColWidth=\"16\" defaultRowHeight=\"15\"/><sheetData>");
        beginRow();
        for (int column = 0; column < header.size(); column++) {
            text(column, header.get(column), HEADER_STYLE);
        }
        xml.write("</row>");
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    int rowsBelowHeader() {
        return rows - 1;
    }

    void row(List<Column> columns, int row) throws IOException {
        beginRow();
        for (int column = 0; column < columns.size(); column++) {
            String cell = columns.get(column).at(row);
            if (cell != null && !cell.isEmpty()) {
                cell(column, columns.get(column).type(), cell);
            }
        }
        xml.write("</row>");
    }

    void end() throws IOException {
        xml.write("</sheetData></worksheet>");
    }

    private void beginRow() throws IOException {
        rows++;
        xml.write("<row r=\"" + rows + "\">");
    }

    private void cell(int column, Attributes.Type type, String cell) throws IOException {
        boolean exact = type == Attributes.Type.INTEGER && cell.length() <= MAX_EXACT_DIGITS;
        if (type == Attributes.Type.BOOLEAN) {
            xml.write(reference(column) + " t=\"b\"><v>" + (cell.equals("true") ? 1 : 0) + "</v></c>");
        } else if (exact || (type == Attributes.Type.REAL && Double.isFinite(Double.parseDouble(cell)))) {
            xml.write(reference(column) + "><v>" + cell + "</v></c>");
        } else {
            text(column, cell, TEXT_STYLE);
        }
    }

    private String reference(int column) {
        return "<c r=\"" + letters.get(column) + rows + "\"";
    }

    private void text(int column, String text, int style) throws IOException {
        if (text.length() > MAX_CELL_LENGTH) {
            throw new InputException("A cell holds " + MAX_CELL_LENGTH + " characters, and " + letters.get(column)
                    + rows + " would need " + text.length() + ". Save the result as CSV.");
        }
        StringBuilder cell = new StringBuilder(reference(column));
        cell.append(" s=\"").append(style).append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '&' || c == '<' || c == '>' || c == '\r') {
                cell.append("&#").append((int) c).append(';');
            } else if ((c < ' ' && c != '\t' && c != '\n') || c >= 0xFFFE || looksEscaped(text, at)) {
                cell.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
            } else {
                cell.append(c);
            }
        }
        xml.append(cell).append("</t></is></c>");
    }

    private static boolean looksEscaped(String text, int at) {
        return text.startsWith("_x", at) && text.startsWith("_", at + 6);
    }
}
