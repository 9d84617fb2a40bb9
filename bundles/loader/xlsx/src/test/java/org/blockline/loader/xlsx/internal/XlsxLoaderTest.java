package org.blockline.loader.xlsx.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.Results;
import org.blockline.contracts.Sources;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxLoaderTest extends LoaderContract {
    @Override
    protected GraphLoader loader() {
        return new XlsxLoader();
    }

    @Override
    protected boolean isText() {
        return false;
    }

    @Override
    protected byte[] sample() {
        return workbook(book -> fill(book.newWorksheet("Data"), 0, "source|target", "a|b", "b|c"));
    }

    private static byte[] workbook(Consumer<Workbook> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(out, "test", "1.0")) {
            content.accept(book);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Cells that look like numbers become numbers, as they do when they are typed. */
    private static Worksheet fill(Worksheet sheet, int offset, String... rows) {
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[0-9.]+")) {
                    sheet.value(offset + row, offset + column, Double.valueOf(cells[column]));
                } else if (!cells[column].isEmpty()) {
                    sheet.value(offset + row, offset + column, cells[column]);
                }
            }
        }
        return sheet;
    }

    private Network read(byte[] workbook, Context context) throws IOException {
        return loader().load(Sources.of("book.xlsx", workbook), context);
    }

    @Test
    void readsATableAsItsAuthorSeesIt() throws IOException {
        byte[] workbook = workbook(book -> {
            Worksheet sheet = fill(
                    book.newWorksheet("Data"), 2, "Calls", "", "To|From|Weight|When", "7|7|1.234", "", "=1+1|7|0,5");
            sheet.style(5, 2).format("000").set();
            sheet.value(5, 5, LocalDateTime.of(2020, 2, 1, 9, 30));
            sheet.style(5, 5).format("dd/mm/yyyy hh:mm").set();
        });
        assertThat(listing(read(workbook, Context.defaults().with(ReadOptions.TIMED, true))))
                .containsExactly(
                        "directed false, weighted true",
                        "7 is 7",
                        "007 is 007",
                        "=1+1 is =1+1",
                        "0 > 1 1.234, time=2020-02-01T09:30:00",
                        "0 > 2 0.5, time=");
    }

    @Test
    void readsAMatrixWithEmptyCells() throws IOException {
        byte[] workbook = workbook(book -> fill(book.newWorksheet("Data"), 1, "|a|b|c", "a||2", "b|2", "c"));
        assertThat(listing(read(workbook, Context.defaults())))
                .containsExactly("directed false, weighted true", "a is a", "b is b", "c is c", "0 <> 1 2.0");
    }

    @Test
    void findsTheSheetOfLinksAndThatOfNodes() throws IOException {
        byte[] workbook = workbook(book -> {
            book.newWorksheet("Empty");
            fill(book.newWorksheet("People"), 0, "id|label", "a|Ann");
            fill(book.newWorksheet("2020"), 0, "source|target", "a|b");
            fill(book.newWorksheet("2021"), 0, "source|target", "c|d");
        });
        Source source = Sources.of("book.xlsx", workbook);
        assertThat(read(workbook, Context.defaults()).id(0)).isEqualTo("a");
        assertThat(loader().loadNodes(source, Context.defaults()).label(0)).isEqualTo("Ann");
        for (String sheet : List.of("2021", "4")) {
            assertThat(read(workbook, Context.defaults().with(ReadOptions.SHEET, sheet))
                            .id(0))
                    .isEqualTo("c");
        }
        assertThatThrownBy(() -> read(workbook, Context.defaults().with(ReadOptions.SHEET, "Links")))
                .hasMessageContaining("no sheet \"Links\". Its sheets are \"Empty\", \"People\", \"2020\", \"2021\"");
    }

    @Property(seed = "8", tries = 15)
    void linksComeBackAsTheyWent(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        NetworkBuilder expected = Network.builder();
        byte[] workbook = workbook(book -> {
            Worksheet sheet = fill(book.newWorksheet("Data"), 0, "source|target|weight");
            for (int row = 1; row < 300; row++) {
                String source = Results.AWKWARD_NAMES.get(random.nextInt(Results.AWKWARD_NAMES.size()));
                int target = random.nextInt(Integer.MAX_VALUE);
                double weight = Math.exp(20 * random.nextGaussian());
                sheet.value(row, 0, source);
                sheet.value(row, 1, (double) target);
                sheet.value(row, 2, weight);
                expected.link(source, Integer.toString(target), weight);
            }
        });
        assertThat(listing(read(workbook, Context.defaults()))).isEqualTo(listing(expected.build()));
    }

    /** The sample with its XML edited, and its checksums right. */
    private byte[] edited(Path folder, UnaryOperator<String> edit) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(
                        Files.write(folder.resolve("book.xlsx"), sample()).toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry part : Collections.list(in.entries())) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                String xml = new String(in.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
                zip.write(edit.apply(xml).getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void refusesEntitiesBrokenXmlAndCellsBeyondTheSheet(@TempDir Path folder) throws IOException {
        String entity = "<!DOCTYPE sst [<!ENTITY e SYSTEM \""
                + Files.writeString(folder.resolve("e"), "e").toUri() + "\">]>";
        assertThat(read(edited(folder, xml -> xml), Context.defaults()).recordCount())
                .isEqualTo(2);
        for (UnaryOperator<String> edit : List.<UnaryOperator<String>>of(
                xml -> xml.replace("<sst", entity + "<sst").replace(">a</t>", ">&e;</t>"),
                xml -> xml.replace("</sheetData>", "<row"),
                xml -> xml.replace("r=\"B2\"", "r=\"ZZZZZZ2\""))) {
            byte[] workbook = edited(folder, edit);
            assertThatThrownBy(() -> read(workbook, Context.defaults()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("book.xlsx is cut off, damaged");
        }
    }

    @Test
    void refusesAWorkbookBeyondTheLimitBeforeUnpackingIt() {
        byte[] workbook = sample();
        int directoryEntry = new String(workbook, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        int unpackedSize = directoryEntry + 24;
        ByteBuffer.wrap(workbook).order(ByteOrder.LITTLE_ENDIAN).putInt(unpackedSize, Integer.MAX_VALUE);

        assertThatThrownBy(() -> read(workbook, Context.defaults()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("book.xlsx unpacks to more than 2 GiB");
    }

    /** A workbook whose first row holds an id and one more cell, in a style with the given format. */
    private Network cell(Path folder, String properties, String format, String cell) throws IOException {
        String id = format.matches("[1-9][0-9]") ? format : "164";
        String styles = "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format
                + "'/></numFmts><cellXfs><xf/>" + "<xf numFmtId='" + id + "'/></cellXfs></styleSheet>";
        String rows = "<sheetData><row><c><v>1</v></c><c s='1' " + cell + "</c></row></sheetData>";
        byte[] workbook = edited(
                folder,
                xml -> xml.contains("<styleSheet")
                        ? styles
                        : xml.replaceFirst("<sheetData>.*</sheetData>", Matcher.quoteReplacement(rows))
                                .replaceFirst("<workbookPr[^>]*>", "<workbookPr " + properties + "/>"));
        return read(workbook, Context.defaults().with(ReadOptions.HEADER, "no"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                            | 14                        | ><v>45355</v>                 | 2024-03-04
            date1904='1'    | 14                        | ><v>43893</v>                 | 2024-03-04
            date1904='true' | d/m/yy h:mm               | ><v>0.5</v>                   | 1904-01-01T12:00:00
                            | mmm                       | ><v>59</v>                    | 1900-02-28
                            | 31                        | ><v>61</v>                    | 1900-03-01
                            | [$-409]h:mm AM/PM;@       | ><v>0.75</v>                  | 18:00:00
                            | mm:ss.0                   | ><v>0.00001736111</v>         | 00:00:01.5
                            | 46                        | ><v>1.5</v>                   | 36:00:00
                            | [mm]:ss                   | ><v>0.0625</v>                | 1:30:00
                            | 14                        | t='d'><v>2024-03-04T00:00:00Z</v> | 2024-03-04
                            | 0.0 "days"                | ><v>2.25</v>                  | 2.25
                            | [Red]#,##0.00_ _K_M       | ><v>0.30000000000000004</v>   | 0.30000000000000004
                            | 0.00E+00                  | ><v>2.2000000000000002</v>    | 2.2
                            | General                   | ><v>1.29403047242784E+18</v>  | 1294030472427840000
                            | "P0-"000                  | ><v>7</v>                     | P0-007
                            | 00\\-00                   | ><v>12345</v>                 | 123-45
                            | General                   | t='b'><v>0</v>                | false
                            | General                   | t='str'><f>A1</f><v>a_x0020_b</v> | a b
                            | General | t='inlineStr'><is><r><t>New </t></r><r><t>York</t></r><rPh><t>x</t></rPh></is> | New York
            """)
    void takesACellAsASpreadsheetShowsIt(
            String properties, String format, String cell, String shown, @TempDir Path folder) throws IOException {
        assertThat(cell(folder, properties == null ? "" : properties, format, cell)
                        .id(1))
                .isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"t='e'><v>#DIV/0!</v>, #DIV/0!", "><f>A1</f>, WITHOUT A SAVED RESULT"})
    void aCellWithoutAValueIsNoNode(String cell, String cause, @TempDir Path folder) {
        assertThatThrownBy(() -> cell(folder, "", "General", cell)).hasMessageContaining(cause);
    }

    @Test
    void aMergedCellCountsForEachOfItsRowsAndATitleOnce() throws IOException {
        byte[] workbook = workbook(book -> {
            Worksheet sheet = fill(book.newWorksheet("Data"), 0, "Calls", "", "source|target", "a|b", "|c", "c|d");
            sheet.range(0, 0, 1, 1).merge();
            sheet.range(3, 0, 4, 0).merge();
        });

        assertThat(TextLoaderContract.links(read(workbook, Context.defaults()))).isEqualTo("a-b a-c c-d");
    }
}
