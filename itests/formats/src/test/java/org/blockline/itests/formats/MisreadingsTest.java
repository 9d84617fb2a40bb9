package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockline.contracts.TextLoaderContract.labels;
import static org.blockline.contracts.TextLoaderContract.links;
import static org.blockline.contracts.TextLoaderContract.ofNodes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Layer;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.model.Workers;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.engine.internal.io.Preparation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that are easily taken for something else. */
class MisreadingsTest {
    private final Cases cases = new Cases();

    private Network read(String file, String flags) {
        return cases.input(flags).read(Cases.file(file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wide-counts-as-ends.csv  | ''                                      | 42/231 two-mode | "habitat" describes the rows
            wide-text-column.csv     | ''                                      | 28/117 two-mode | "habitat" describes the rows
            wide-taxonomy.tsv        | --bipartite                             | 16/35 two-mode  | "taxonomy" describes the rows
            wide-year.csv            | ''                                      | 20/58 two-mode  | "Year" describes the rows
            cell-of-items.csv        | --source DOI --target Keywords --bipartite | 22/36 two-mode | a list of nodes
            cell-of-items.csv        | --source 1 --target 3 --set table.layout=neighbours | 22/36 | a list of nodes
            empty-weight.csv         | ''                                      | 16/107          | line 11: the link has no weight
            matrix-missing.tsv       | ''                                      | 12/55           | 22 cells
            matrix-minus-sign.csv    | ''                                      | 4/3             |
            matrix-row-numbers.txt   | ''                                      | 30/66           | labels in the first column
            numbered-columns.csv     | ''                                      | 6/7             |
            names-like-comments.csv  | ''                                      | 6/7             | were read as rows
            nodexl.xlsx              | ''                                      | 6/7             | taken for a title
            npz-rounding.npz         | ''                                      | 6/7             | but for rounding
            npy-float32.npy          | ''                                      | 6/7             | but for rounding
            npy-rectangle.npy        | --bipartite                             | 8/7 two-mode    |
            npz-dense.npz            | ''                                      | 6/7             |
            dl-square-two-mode.dl    | ''                                      | 6/6 two-mode    |
            dl-underscore.dl         | ''                                      | 3/3 directed    |
            gdf-line-break.gdf       | ''                                      | 3/2             |
            gdf-inner-quotes.gdf     | ''                                      | 2/1             |
            infomap-json-states.json | ''                                      | 4/3             | its physical node
            zip-citations-alone.zip  | ''                                      | 6/7             |
            zip-streamed.zip         | ''                                      | 6/7             |
            two-mode-either-way.csv  | --bipartite                             | 14/25           | Each is one node
            """)
    void hasThisSizeAndSaysThis(String file, String flags, String size, String note) {
        Network network = read(file, flags);
        assertThat(Cases.size(network)).isEqualTo(size);
        if (note != null) {
            assertThat(network.notes()).anyMatch(each -> each.contains(note));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zip-citations-beside.zip | ''       | several files
            zip-txt-and-labels.zip   | ''       | several files
            points-whole-units.csv   | --points | "20%" in column 3 ("turnout")
            npy-labels.npy           | ''       | Groups go with --truth
            """)
    void isRefused(String file, String flags, String cause) {
        assertThatThrownBy(() -> read(file, flags))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.csv  | from,to,weight/a,b,2/b,c,/c,a,NA                    | a-b:2.0 b-c:1.0 c-a:1.0
            a.csv  | from,to,weight/a,b,0.2/b,c,/c,a,NA                  | a-b:0.2 b-c:0.0 c-a:0.0
            a.gml  | graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 0.1 ] edge [ source 2 target 1 ] ] | 1-2:0.1 2-1:0.0
            a.csv  | from,to/a,b/# a,c/# see below, too/b,c              | a-b b-c
            a.json | {"nodes":[{"id":1},{"id":2}],"links":[{"source":1.0,"target":2.0}]} | 1-2
            a.csv  | from,to/"Lee, Ann","Kim, Lee"/"Kim, Lee","Ann, Kim" | Lee, Ann-Kim, Lee Kim, Lee-Ann, Kim
            a.dl   | dl n=2 format=edgelist1/labels embedded/data:/Lee,_Ann Bo | Lee,_Ann>Bo
            """)
    void hasTheseLinks(String name, String text, String expected) {
        assertThat(links(cases.text(name, text, ""))).isEqualTo(expected);
    }

    @Test
    void keepsWhatAValueHolds() {
        assertThat(ofNodes(cases.read("gdf-line-break.gdf"), "bio")).containsExactly("Runner\nand cook", "x", "y");
        assertThat(labels(cases.read("gdf-inner-quotes.gdf"))).containsExactly("On \"trust\", again", "B");
        assertThat(links(cases.read("infomap-json-states.json"))).isEqualTo("1-2 1-3 2-3");
        assertThat(ofNodes(cases.read("wide-year.csv"), "Year")).startsWith("2019", "2020", "2021");
        assertThat(cases.read("matrix-minus-sign.csv").weightFault().orElseThrow())
                .contains("--negative drop");
        assertThat(cases.read("advised-column.csv").notes()).noneMatch(note -> note.contains("--weight"));
        assertThat(cases.read("empty-weight.csv").withoutWeights().columns().orElseThrow())
                .doesNotContain("weight");
    }

    @Test
    void rowsStayTheFirstModeInFortransOrder() {
        Network network = read("npy-fortran-two-mode.npy", "--bipartite");
        assertThat(Cases.size(network)).isEqualTo("8/7 two-mode");
        assertThat(Graph.of(network).degree(network.find("4", false).orElseThrow()))
                .isZero();
    }

    @Test
    void pointsMayBeWideSparseOrUnderARowOfUnits() {
        Points wide =
                read("points-wide.csv.gz", "--points --no-header").points().orElseThrow();
        Points units = cases.text("a.csv", "id,length,mass/,cm,kg/p,1,2/q,3,4", "--points")
                .points()
                .orElseThrow();
        Points sparse = cases.text(
                        "a.mtx", "%%MatrixMarket matrix coordinate real general/2 9 2/1 3 -5/2 7 4", "--points")
                .points()
                .orElseThrow();

        assertThat(wide.count()).isEqualTo(6);
        assertThat(wide.dimensions()).isGreaterThan(16_384);
        assertThat(units.columns()).containsExactly("length", "mass");
        assertThat(sparse.columns()).containsExactly("3", "7");
        assertThat(List.of(sparse.value(0, 0), sparse.value(0, 1), sparse.value(1, 1)))
                .containsExactly(-5.0, 0.0, 4.0);
    }

    @Test
    void aLongShuffledListIsNoMatrixThoughItsFirstSourcesDiffer() {
        Random random = new Random(3);
        String rows = IntStream.range(0, 400)
                .mapToObj(row -> "u" + row % 300 + "," + random.nextInt(1_000_000) + ",0,0," + row % 3 + ",1,0,0")
                .collect(Collectors.joining("/"));
        for (String body : List.of(rows, rows.replaceAll("(u[0-9]+),", "$1,i"))) {
            assertThat(Cases.size(cases.text("a.csv", "who,what,a,b,c,d,e,f/" + body, "")))
                    .isEqualTo("700/400");
        }
    }

    @Test
    void aFolderOfCellsHasBothSetsOfNames(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("matrix.mtx"),
                "%%MatrixMarket matrix coordinate integer general\n2 3 3\n1 1 4\n2 2 5\n2 3 6\n");
        Files.writeString(folder.resolve("features.tsv"), "E1\tCD3\tGene Expression\nE2\tCD19\tGene Expression\n");
        Files.writeString(folder.resolve("barcodes.tsv"), "AA\nAC\nAG\n");

        Network both = cases.input().read(folder);
        Network cells = cases.input("--points").read(folder);

        assertThat(links(both)).isEqualTo("E1-AA:4.0 E2-AC:5.0 E2-AG:6.0");
        assertThat(labels(cells)).containsExactly("AA", "AC", "AG");
        assertThat(cells.points().orElseThrow().columns()).containsExactly("CD3", "CD19");
    }

    @Test
    void aSavedResultSettlesHowItsTableIsRead() {
        assertThatThrownBy(() -> cases.read("compat-ends.csv")).hasMessageContaining("--source");
        Network network = cases.read(
                "compat-ends.csv",
                options -> options.with(
                        ReadOptions.GROUPS, Cases.file("compat-ends.json").toString()));
        assertThat(Cases.size(network)).isEqualTo("10/7");
    }

    private List<String> warnings(String file, Request request) {
        Network network = Preparation.beforeTransforms(cases.read(file), request);
        return Preparation.inspect(network, request, false, Workers.SINGLE).warnings();
    }

    @Test
    void aFlagIsCalledIdleOnlyIfItIs() {
        Predicate<String> idle = warning -> warning.contains("has no effect");
        assertThat(warnings("flag-direction.csv", Request.defaults().withDirected(true)))
                .noneMatch(idle);
        assertThat(warnings("flag-direction.csv", Request.defaults().withDirected(false)))
                .anyMatch(idle);
        assertThat(warnings("flag-no-direction.csv", Request.defaults().withDirected(false)))
                .noneMatch(idle);
        assertThat(warnings("flag-no-direction.csv", Request.defaults().withDirected(true)))
                .anyMatch(idle);
    }

    @Test
    void warnsOfLonePairsAndOfLayersThatLookAlike() {
        Network network = cases.read("layer-look-alike.csv");
        Network layered = network.withLayers(
                List.of(Layer.of("work", network, new int[] {0}), Layer.of("Work", network, new int[] {1})));

        assertThat(warnings("many-pieces.csv", Request.defaults()))
                .anyMatch(warning -> warning.matches("40 of the 41 .*--largest-component.*"));
        assertThat(Preparation.inspect(layered, Request.defaults(), false, Workers.SINGLE)
                        .warnings())
                .anyMatch(warning -> warning.contains("\"work\" and \"Work\""));
    }

    @Property(seed = "24", tries = 40)
    void everyRowIsALinkOrIsCountedInAWarning(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> odd = List.of("a,,3", ",,3", "#N/A,b,3", "source,target,weight", "# a,b,3", "Total,,9");
        StringBuilder text = new StringBuilder("source,target,weight\n");
        int rows = 20 + random.nextInt(500);
        for (int row = 0; row < rows; row++) {
            boolean plain = row < 5 || row == rows - 1 || random.nextInt(10) > 0;
            text.append(plain ? "a,n" + row + ",2" : odd.get(random.nextInt(odd.size())))
                    .append('\n');
        }
        Network network = cases.input()
                .read("a.csv", new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)));

        int told = 0;
        for (String note : network.notes()) {
            Matcher count = Pattern.compile("^(\\d+) comment|for (\\d+) more").matcher(note);
            told += !count.find()
                    ? 1
                    : count.group(1) != null ? Integer.parseInt(count.group(1)) : 1 + Integer.parseInt(count.group(2));
        }
        assertThat(network.recordCount() + told).isEqualTo(rows);
    }
}
