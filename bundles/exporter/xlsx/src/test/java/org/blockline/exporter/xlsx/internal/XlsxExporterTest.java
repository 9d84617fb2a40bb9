package org.blockline.exporter.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

class XlsxExporterTest extends ExporterContract {
    @Override
    protected Exporter exporter() {
        return new XlsxExporter();
    }

    private static Map<String, List<Row>> sheets(byte[] workbook) throws IOException {
        Map<String, List<Row>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(workbook))) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(sheet.getName(), sheet.read());
            }
        }
        return sheets;
    }

    private static List<String> column(List<Row> rows, int column) {
        return rows.stream().skip(1).map(row -> row.getCellText(column)).toList();
    }

    @Test
    void namesStayTextAndFiguresAreNumbers() throws IOException {
        Map<String, List<Row>> sheets = sheets(bytes(Results.awkwardNames()));
        List<Row> nodes = sheets.get("Nodes");
        assertThat(sheets.keySet()).containsExactly("Nodes", "Communities");
        assertThat(column(nodes, 0))
                .startsWith(Results.AWKWARD_NAMES.toArray(String[]::new))
                .endsWith("alone");
        assertThat(nodes).allMatch(row -> row.getCell(0).getType() == CellType.STRING);
        assertThat(column(nodes, 2)).containsExactly("1", "1", "1", "1", "2", "2", "2", "2", "3", "3", "3", "3", "");
        assertThat(nodes.get(1).getCell(2).getType()).isEqualTo(CellType.NUMBER);
        assertThat(column(sheets.get("Communities"), 1)).containsExactly("4", "4", "4");
    }

    @Test
    void spellsWhatXmlCannotHoldAsSpreadsheetsDo() throws IOException {
        Network network =
                Network.builder().link("bell\7", "_x0041_", Double.NaN).build();
        Row link = sheets(bytes(Results.inspection(network))).get("Links").get(1);
        assertThat(link.stream().map(cell -> cell.getText())).containsExactly("bell_x0007_", "_x005F_x0041_", "NaN");
    }

    @Test
    void goesOnToFurtherSheetsAndSaysSo() throws IOException {
        List<String> warnings = new ArrayList<>();
        Context context = Context.defaults().withListener(new Listener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new XlsxExporter(30).write(Results.tracking(), out, context);
        Map<String, List<Row>> sheets = sheets(out.toByteArray());
        assertThat(sheets.keySet()).containsExactly("Nodes", "Nodes 2", "Events");
        assertThat(sheets.get("Nodes 2")).hasSize(31);
        assertThat(column(sheets.get("Events"), 1)).containsExactly("merge", "split");
        assertThat(warnings).singleElement().asString().contains("2 sheets");
    }

    @Test
    void refusesTextThatNoCellHolds() {
        Network network = Network.builder().link("a".repeat(40_000), "b").build();
        assertThatThrownBy(() -> bytes(Results.inspection(network)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("A2 would need 40000");
    }
}
