package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.model.Network;

/** One matrix means the same in every format. */
class MatrixFormatsTest {
    private enum Kind {
        SYMMETRIC,
        ROUNDED,
        UPPER,
        LOWER,
        DIRECTED,
        RECTANGLE
    }

    @Property(seed = "24", tries = 36)
    void everyFormatGivesTheSameGraph(@ForAll Kind kind, @ForAll long seed, @ForAll boolean bipartite)
            throws IOException {
        double[][] cells = matrix(kind, new Random(seed));
        boolean twoMode = bipartite || kind == Kind.RECTANGLE;
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("labelled.csv", table(cells, true));
        files.put("bare.csv", table(cells, false));
        files.put("a.xlsx", workbook(cells));
        files.put("a.mtx", coordinates(cells));
        files.put("rows.npy", dense(cells, false));
        files.put("columns.npy", dense(cells, true));
        files.put("dense.npz", zip(Map.of("arr_0.npy", dense(cells, false))));
        files.put("sparse.npz", sparse(cells));

        Set<String> expected = new TreeSet<>();
        for (int[] cell : filled(cells)) {
            if (!Double.isNaN(cells[cell[0]][cell[1]])) {
                expected.add(link(cell[0], cell[1], cells[cell[0]][cell[1]], twoMode || kind == Kind.DIRECTED));
            }
        }
        files.forEach((name, bytes) -> {
            Network read =
                    new Cases().input(bipartite ? "--bipartite" : "").read(name, new ByteArrayInputStream(bytes));
            List<String> links = IntStream.range(0, read.recordCount())
                    .mapToObj(record -> link(
                            Integer.parseInt(read.id(read.source(record))) - 1,
                            Integer.parseInt(read.id(read.target(record))) - 1,
                            read.weight(record),
                            read.twoMode() || read.directed()))
                    .toList();

            assertThat(links).as(name).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(read.twoMode()).as(name).isEqualTo(twoMode);
            assertThat(read.nodeCount()).as(name).isEqualTo(cells.length + (twoMode ? cells[0].length : 0));
        });
    }

    private static String link(int row, int column, double weight, boolean ordered) {
        return (ordered ? row + ">" + column : Math.min(row, column) + "-" + Math.max(row, column)) + ":"
                + Math.round(weight * 4);
    }

    /** Quarters, zeros and a few missing values. A rectangle is wide enough to be no list of links. */
    private static double[][] matrix(Kind kind, Random random) {
        int rows = random.nextInt(7, 12);
        double[][] cells = new double[rows][kind == Kind.RECTANGLE ? 25 : rows];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                double drawn = random.nextInt(20) == 0 ? Double.NaN : random.nextInt(2) * random.nextInt(1, 9) / 4.0;
                boolean empty =
                        row == column || (kind == Kind.UPPER && row > column) || (kind == Kind.LOWER && row < column);
                boolean mirrors = row > column && (kind == Kind.SYMMETRIC || kind == Kind.ROUNDED);
                cells[row][column] =
                        empty ? 0 : mirrors ? cells[column][row] * (kind == Kind.ROUNDED ? 1 + 1e-7 : 1) : drawn;
            }
        }
        return cells;
    }

    private static List<int[]> filled(double[][] cells) {
        return IntStream.range(0, cells.length * cells[0].length)
                .mapToObj(at -> new int[] {at / cells[0].length, at % cells[0].length})
                .filter(cell -> cells[cell[0]][cell[1]] != 0)
                .toList();
    }

    private static List<List<String>> rows(double[][] cells, boolean labelled) {
        List<List<String>> rows = new ArrayList<>();
        for (int row = labelled ? -1 : 0; row < cells.length; row++) {
            List<String> texts = new ArrayList<>(labelled ? List.of(row < 0 ? "" : "" + (row + 1)) : List.of());
            for (int column = 0; column < cells[0].length; column++) {
                texts.add(
                        row < 0
                                ? "" + (column + 1)
                                : Double.toString(cells[row][column]).replace("NaN", "NA"));
            }
            rows.add(texts);
        }
        return rows;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static byte[] table(double[][] cells, boolean labelled) {
        return bytes(rows(cells, labelled).stream()
                .map(row -> String.join(",", row) + "\n")
                .collect(Collectors.joining()));
    }

    private static byte[] workbook(double[][] cells) throws IOException {
        StringBuilder sheet = new StringBuilder();
        for (List<String> row : rows(cells, true)) {
            sheet.append("<row>");
            row.forEach(cell ->
                    sheet.append(cell.equals("NA") ? "<c t='e'><v>#N/A</v></c>" : "<c><v>" + cell + "</v></c>"));
            sheet.append("</row>");
        }
        return zip(Map.of(
                "_rels/.rels", bytes("<Relationships/>"),
                "xl/workbook.xml", bytes("<workbook><sheets><sheet name='s' id='r'/></sheets></workbook>"),
                "xl/_rels/workbook.xml.rels",
                        bytes("<Relationships><Relationship Id='r' Type='w' Target='s.xml'/></Relationships>"),
                "xl/s.xml", bytes("<worksheet><sheetData>" + sheet + "</sheetData></worksheet>")));
    }

    private static byte[] coordinates(double[][] cells) {
        StringBuilder text = new StringBuilder("%%MatrixMarket matrix coordinate real general\n");
        text.append(cells.length + " " + cells[0].length + " " + filled(cells).size() + "\n");
        filled(cells)
                .forEach(cell ->
                        text.append((cell[0] + 1) + " " + (cell[1] + 1) + " " + cells[cell[0]][cell[1]] + "\n"));
        return bytes(text.toString());
    }

    private static byte[] array(String type, boolean fortran, String shape, byte[] data) {
        String header = "{'descr': '" + type + "', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': ("
                + shape + ")}\n";
        return bytes("\223NUMPY\1\0" + (char) header.length() + "\0" + header
                + new String(data, StandardCharsets.ISO_8859_1));
    }

    private static byte[] reals(boolean fortran, String shape, double[] values) {
        ByteBuffer data = ByteBuffer.allocate(Double.BYTES * values.length);
        data.asDoubleBuffer().put(values);
        return array(">f8", fortran, shape, data.array());
    }

    private static byte[] wholes(int... values) {
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES * values.length);
        data.asIntBuffer().put(values);
        return array(">i4", false, values.length + ",", data.array());
    }

    private static byte[] dense(double[][] cells, boolean fortran) {
        int rows = cells.length;
        int columns = cells[0].length;
        double[] values = IntStream.range(0, rows * columns)
                .mapToDouble(at -> fortran ? cells[at % rows][at / rows] : cells[at / columns][at % columns])
                .toArray();
        return reals(fortran, rows + ", " + columns, values);
    }

    private static byte[] sparse(double[][] cells) throws IOException {
        List<int[]> filled = filled(cells);
        int[] starts = IntStream.rangeClosed(0, cells.length)
                .map(row -> (int) filled.stream().filter(cell -> cell[0] < row).count())
                .toArray();
        return zip(Map.of(
                "format.npy", array("|S3", false, "", bytes("csr")),
                "shape.npy", wholes(cells.length, cells[0].length),
                "indptr.npy", wholes(starts),
                "indices.npy", wholes(filled.stream().mapToInt(cell -> cell[1]).toArray()),
                "data.npy",
                        reals(
                                false,
                                filled.size() + ",",
                                filled.stream()
                                        .mapToDouble(cell -> cells[cell[0]][cell[1]])
                                        .toArray())));
    }

    private static byte[] zip(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part : new TreeMap<>(parts).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return out.toByteArray();
    }
}
