package org.blockline.exporter.xlsx.internal;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blockline.stage.Context;
import org.blockline.support.export.Table;

/**
 * Streams the parts of a workbook (ECMA-376) into a zip file. The libraries for this stamp each file with the hour, so
 * that no two runs would give the same bytes.
 */
final class WorkbookWriter implements Closeable {
    static final String MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    private static final String PACKAGE = "http://schemas.openxmlformats.org/package/2006/";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    /** The styles of {@link SheetWriter}: plain, bold, and text that stays text even when it is edited. */
    private static final String STYLES = """
            <fonts count="2"><font><sz val="11"/><name val="Calibri"/></font>\
            <font><b/><sz val="11"/><name val="Calibri"/></font></fonts>\
            <fills count="2"><fill><patternFill patternType="none"/></fill>\
            <fill><patternFill patternType="gray125"/></fill></fills>\
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
            <cellXfs count="3"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
            <xf numFmtId="49" fontId="1" fillId="0" borderId="0" xfId="0" applyFont="1" applyNumberFormat="1"/>\
            <xf numFmtId="49" fontId="0" fillId="0" borderId="0" xfId="0" applyNumberFormat="1"/></cellXfs>\
            <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""";

    private final Zip zip;
    private final Writer xml;
    private final int rowsPerSheet;
    private final Context context;
    private final List<String> sheets = new ArrayList<>();

    WorkbookWriter(OutputStream out, int rowsPerSheet, Context context) {
        this.zip = new Zip(out);
        this.xml = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 15);
        this.rowsPerSheet = rowsPerSheet;
        this.context = context;
    }

    /** Writes tables with the same columns below one another, on as many sheets as they need. */
    void add(String name, List<Table> tables) throws IOException {
        List<String> header = tables.isEmpty() ? List.of() : tables.get(0).header();
        SheetWriter sheet = newSheet(name, header);
        int parts = 1;
        for (Table table : tables) {
            for (int row = 0; row < table.rows(); row++) {
                context.checkCancelled();
                if (sheet.rowsBelowHeader() == rowsPerSheet) {
                    sheet.end();
                    parts++;
                    sheet = newSheet(name + " " + parts, header);
                }
                sheet.row(table.columns(), row);
            }
        }
        sheet.end();
        if (parts > 1) {
            context.warn("A sheet holds " + rowsPerSheet + " rows below its header, so the table " + name + " takes up "
                    + parts + " sheets of the workbook. A CSV file has no such limit.");
        }
    }

    private SheetWriter newSheet(String name, List<String> header) throws IOException {
        sheets.add(name);
        begin("xl/worksheets/sheet" + sheets.size() + ".xml");
        return new SheetWriter(xml, header);
    }

    void finish() throws IOException {
        StringBuilder names = new StringBuilder();
        StringBuilder relations = new StringBuilder(relation("styles", "styles", "styles.xml"));
        StringBuilder types = new StringBuilder(type("workbook", "sheet.main") + type("styles", "styles"));
        for (int number = 1; number <= sheets.size(); number++) {
            String id = "sheet" + number;
            names.append(
                    "<sheet name=\"" + sheets.get(number - 1) + "\" sheetId=\"" + number + "\" r:id=\"" + id + "\"/>");
            relations.append(relation(id, "worksheet", "worksheets/" + id + ".xml"));
            types.append(type("worksheets/" + id, "worksheet"));
        }
        part("xl/workbook.xml", "workbook", MAIN, "<sheets xmlns:r=\"" + RELATIONS + "\">" + names + "</sheets>");
        part("xl/styles.xml", "styleSheet", MAIN, STYLES);
        part("xl/_rels/workbook.xml.rels", "Relationships", PACKAGE + "relationships", relations.toString());
        part(
                "_rels/.rels",
                "Relationships",
                PACKAGE + "relationships",
                relation("book", "officeDocument", "xl/workbook.xml"));
        part(
                "[Content_Types].xml",
                "Types",
                PACKAGE + "content-types",
                "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                        + "<Default Extension=\"xml\" ContentType=\"application/xml\"/>" + types);
        xml.flush();
        zip.finish();
    }

    private static String relation(String id, String type, String target) {
        return "<Relationship Id=\"" + id + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target + "\"/>";
    }

    private static String type(String part, String type) {
        return "<Override PartName=\"/xl/" + part + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private void part(String path, String root, String namespace, String content) throws IOException {
        begin(path);
        xml.write("<" + root + " xmlns=\"" + namespace + "\">" + content + "</" + root + ">");
    }

    private void begin(String path) throws IOException {
        xml.flush();
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        xml.write("<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n");
    }

    /** Leaves the stream open. */
    @Override
    public void close() {
        zip.release();
    }

    private static final class Zip extends ZipOutputStream {
        Zip(OutputStream out) {
            super(out);
            setLevel(Deflater.BEST_SPEED);
        }

        void release() {
            def.end();
        }
    }
}
