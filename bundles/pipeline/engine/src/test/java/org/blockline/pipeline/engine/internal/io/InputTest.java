package org.blockline.pipeline.engine.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader.Match;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputTest {
    private final List<String> warnings = new ArrayList<>();
    private final Context context = Context.defaults().withListener(new Listener() {
        @Override
        public void warning(String message) {
            warnings.add(message);
        }
    });
    private final Input input = new Input(List.of(new LineLoader("one", Match.POSSIBLE)), context);
    private final Network path = Network.builder().link("a", "b").link("b", "c").build();

    @TempDir
    Path folder;

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    private static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(out)) {
            stream(text).transferTo(gzip);
        }
        return out.toByteArray();
    }

    @Test
    void warnsOfAReadOptionThatTheLoaderNeverAskedFor() {
        Input withSheet =
                new Input(List.of(new LineLoader("one", Match.POSSIBLE)), context.with(ReadOptions.SHEET, "2"));
        assertThat(withSheet.read("a.one", stream("a b\n")).notes())
                .contains("--sheet has no effect on a.one: its format has no use for it.");
        assertThat(input.read("a.one", stream("a b\n")).notes()).noneMatch(note -> note.contains("no effect"));
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @ParameterizedTest
    @CsvSource({
        "a.two, POSSIBLE, POSSIBLE, '', two",
        "a.TWO.gz, LIKELY, POSSIBLE, '', two",
        "a.two, CERTAIN, LIKELY, '', one",
        "a.two, LIKELY, NO, '', one",
        "a.two, POSSIBLE, NO, '', two",
        "a, POSSIBLE, LIKELY, '', two",
        "a, POSSIBLE, POSSIBLE, '', one",
        "a.one, CERTAIN, NO, TWO, two",
        "a.one, CERTAIN, NO, twox, two"
    })
    void choosesByFormatThenSignatureThenSuffixThenLook(String name, Match one, Match two, String format, String id) {
        Input both = new Input(
                List.of(new LineLoader("one", one), new LineLoader("two", two)),
                context.with(ReadOptions.FORMAT, format));
        assertThat(both.read(name, stream("a b")).notes()).contains("by " + id);
    }

    @Test
    void readsGzipByItsContentAndAllItsMembers() throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.writeBytes(gzipped("a b\n"));
        members.writeBytes(gzipped("b c\n"));
        Path file = Files.write(folder.resolve("net"), members.toByteArray());
        assertThat(input.read(file).recordCount()).isEqualTo(2);
        assertThat(input.filesRead()).containsExactly(file);
    }

    @Test
    void refusesGzipThatIsCutOffOrChanged() throws IOException {
        byte[] whole = gzipped("a b\n".repeat(30_000));
        byte[] changed = whole.clone();
        changed[changed.length - 6]++;
        for (byte[] broken : List.of(Arrays.copyOf(whole, 5), Arrays.copyOf(whole, whole.length - 20), changed)) {
            assertThatThrownBy(() -> input.read("net.gz", new ByteArrayInputStream(broken)))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("net.gz is a broken gzip file");
        }
    }

    @Test
    void readsAStreamThatIsTooLongToKeepInMemory() {
        assertThat(input.read("-", stream(("a".repeat(1000) + " b\n").repeat(5000)))
                        .recordCount())
                .isEqualTo(5000);
    }

    @Test
    void saysWhenIdsLookAlike() throws IOException {
        Network network = input.read(file("net", "Zo\u00EB Bo\nZoe\u0308 bo.\n007 7\n"));
        assertThat(network.nodeCount()).isEqualTo(6);
        assertThat(network.notes()).anyMatch(note -> note.contains("look alike") && note.contains("1 more id"));
    }

    @Test
    void aGuessedEncodingBecomesANote() {
        assertThat(input.read("net", stream("Zoë b\n")).notes()).anyMatch(note -> note.contains("windows-1252"));
    }

    @Test
    void namesTheCauseOfAFileThatCannotBeRead() {
        assertThatThrownBy(() -> input.read(folder.resolve("none"))).hasMessageEndingWith("there is no such file.");
        assertThatThrownBy(() -> input.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> input.read(file("net", ""))).hasMessageEndingWith("net is empty.");
        assertThatThrownBy(() -> input.read("net", stream("PK\3\4"))).hasMessageContaining("a zip archive");
        assertThatThrownBy(() -> input.read("net.one", stream("<!DOCTYPE html>")))
                .hasMessageContaining("a web page");
    }

    @Test
    void aNodeTableAddsLabelsAttributesAndNodes() throws IOException {
        Network network = input.addNodes(path, file("nodes", "b label=Bo team=red\nd team=blue\na\n"));
        assertThat(LoaderContract.listing(network))
                .contains("a is a, team=", "b is Bo, team=red", "c is c, team=", "d is d, team=blue");
        assertThat(String.join(" ", network.notes())).contains("1 node has no row", "adds 1 node");
        assertThat(input.groups(network, "TEAM").names()).containsExactly("red", "blue");
    }

    @Test
    void groupsFromAFileSayWhatDidNotMatch() throws IOException {
        Groups groups = input.groups(
                path,
                file("truth", "c age=1 community=x\nz community=y\na community=w\n")
                        .toString());
        assertThat(groups.partition()).isEqualTo(Partition.fromLabels(0, Partition.NONE, 1));
        assertThat(groups.names()).containsExactly("w", "x");
        assertThat(String.join(" ", warnings))
                .contains("1 node of", "is not in the network", "1 of 3 nodes has no group");
    }

    @Test
    void groupsMatchByLabelOrInAPajekPartitionByPosition() throws IOException {
        Network labelled = path.withNodeData(List.of("Ann", "Bo", "Cy"), Attributes.NONE);
        Partition expected = Partition.fromLabels(0, 1, 1);
        assertThat(input.groups(
                                labelled,
                                file("truth", "Cy g=2\nBo g=2\nAnn g=1\n").toString())
                        .partition())
                .isEqualTo(expected);
        assertThat(input.groups(path, file("truth.clu", "1 #=1\n2 #=2\n3 #=2\n").toString())
                        .partition())
                .isEqualTo(expected);
        assertThat(input.groups(path, file("named.clu", "c g=2\nb g=2\na g=1\n").toString())
                        .partition())
                .isEqualTo(expected);
        assertThat(input.groups(path.withNodeData(List.of("x", "y", "y"), Attributes.NONE), "label")
                        .partition())
                .isEqualTo(expected);
    }

    @Test
    void refusesGroupsThatCannotBeMeant() {
        assertThatThrownBy(() -> input.groups(path, "team"))
                .hasMessageContaining("neither a file nor a node attribute");
        assertThatThrownBy(() -> input.groups(path, file("t", "z g=1\n").toString()))
                .hasMessageContaining("names none of the nodes");
        assertThatThrownBy(() -> input.groups(path, file("t", "a age=1 sex=f\n").toString()))
                .hasMessageContaining("no column named community or group, but \"age\", \"sex\"");
        assertThatThrownBy(() -> input.groups(path, file("t.clu", "1 #=1\n").toString()))
                .hasMessageContaining("by position for 1 nodes");
    }

    @Test
    void saysThatAWholeNumberWithDecimalsIsAnotherId() {
        assertThat(LookAlikes.in(
                        Network.builder().link("1", "2.0").link("2", "3").build()))
                .hasValueSatisfying(note -> assertThat(note).contains("\"2.0\" and \"2\""));
        assertThat(LookAlikes.in(
                        Network.builder().link("a", "A").link("2", "2.5").build()))
                .isEmpty();
    }

    @Test
    void stopsAtTheLimitOfUnpackedFilesAndStreams() throws IOException {
        int limit = 5 << 20;
        Path fits = Files.write(folder.resolve("fits.gz"), gzipped("a".repeat(limit)));
        Path beyond = Files.write(folder.resolve("beyond.gz"), gzipped("a".repeat(limit + 1)));

        try (Content allowed = Content.of(fits, limit, context);
                Content refused = Content.of(beyond, limit, context)) {
            allowed.verify();
            assertThatThrownBy(refused::verify)
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("beyond.gz holds more than", "Give it as a plain file");
        }
        assertThatThrownBy(() -> Content.of("pipe", stream("a".repeat(2 * limit)), limit, context))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("pipe holds more than");
    }

    private static InputStream zipped(String... names) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                stream(name + " b\n").transferTo(zip);
            }
        }
        return new ByteArrayInputStream(out.toByteArray());
    }

    @Test
    void readsTheOneNetworkInAZipArchive() throws IOException {
        Network alone = input.read("a.zip", zipped("README.txt", "data/net", "__MACOSX/data/._net"));
        Network described = input.read("a.zip", zipped("net.txt", "net.one"));

        assertThat(alone.name()).isEqualTo("a.zip/data/net");
        assertThat(alone.id(0)).isEqualTo("data/net");
        assertThat(described.notes()).anyMatch(note -> note.contains("only \"net.one\" was read"));
        assertThatThrownBy(() -> input.read("a.zip", zipped("a.one", "b.one")))
                .hasMessageContaining("several files: \"a.one\", \"b.one\"");
        assertThatThrownBy(() -> input.read(
                        "a.zip", new ByteArrayInputStream(zipped("net").readNBytes(38))))
                .hasMessageContaining("cut off");
    }

    @Test
    void saysHowToExportWhatItCannotRead() throws IOException {
        assertThatThrownBy(() -> input.read("a\"b", stream("PAR1\25\4\0")))
                .hasMessageContaining("pandas.read_parquet(\"a\\\"b\").to_csv(");
        assertThatThrownBy(() -> input.read("a.h5ad", stream("\211HDF\r\n\32\n\0")))
                .hasMessageContaining("anndata.read_h5ad(\"a.h5ad\")");
        assertThatThrownBy(() -> input.read("a", new ByteArrayInputStream(gzipped("X\n\0\0\0\3"))))
                .hasMessageContaining("readRDS(\"a\")");
        assertThat(input.read("genes", stream("PAR1 RDX")).recordCount()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,29403E+18         | 7                   | rounded by a spreadsheet
            1294030472427840000 | 1294030472427850000 | 2 ids look rounded
            1294030472427840000 | 1294030472427850001 |
            1.5e+07             | 15000000            | one number in two spellings
            1e+05               | 10000               |
            2-Sep               | TP53                | took for a date
            """)
    void warnsOfIdsThatWereRewritten(String one, String other, String warning) {
        List<String> found = DamagedIds.in(Network.builder().link(one, other).build());

        assertThat(found).hasSize(warning == null ? 0 : 1).allMatch(each -> each.contains(warning));
    }

    @Test
    void aBareListLabelsNumberedNodesByPosition() throws IOException {
        Network numbered = Network.builder().link("1", "0").link("0", "2").build();

        assertThat(TextLoaderContract.labels(input.addNodes(numbered, file("names", "x\ny\nz\n"))))
                .containsExactly("y", "x", "z");
        assertThatThrownBy(() -> input.addNodes(numbered, file("names", "x\ny\n")))
                .hasMessageContaining("it has 2 for 3");
    }
}
