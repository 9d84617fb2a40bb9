package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockline.contracts.TextLoaderContract.labels;
import static org.blockline.contracts.TextLoaderContract.links;
import static org.blockline.contracts.TextLoaderContract.ofLinks;
import static org.blockline.contracts.TextLoaderContract.ofNodes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of the kinds that users bring. */
class ReadingCasesTest {
    private final Cases cases = new Cases();

    /** The pairs that are linked, by the nodes' labels with 1 as A, 2 as B and so on. */
    private static Set<String> pairs(Network network) {
        IntFunction<String> name = node -> network.label(node).matches("[1-6]")
                ? Character.toString('A' + Integer.parseInt(network.label(node)) - 1)
                : network.label(node);
        return IntStream.range(0, network.recordCount())
                .mapToObj(record -> Stream.of(name.apply(network.source(record)), name.apply(network.target(record)))
                        .sorted()
                        .collect(Collectors.joining()))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource({
        "biogrid.tab3.txt, false", "neo4j-bloom.csv, false", "neo4j-apoc.csv, false", "triples.tsv, false",
        "retweets.csv, false", "multiplex.edges, true", "multiplex-header.txt, true", "infomap-intra.net, true",
        "ucinet-edgelist.dl, false", "guess.gdf, false", "networkx.adjlist, false", "numbers.adjlist, false",
        "weighted.lgl, true", "survey-columns.csv, false", "survey-list-cell.csv, false", "vosviewer.json, true",
        "links.csv.zip, false", "snn.npz, false"
    })
    void twoTrianglesWithABridge(String file, boolean weighted) throws IOException {
        // Without its suffix too, unless nothing else marks the format.
        String name = file.equals("numbers.adjlist") ? file : "-";
        Network piped = cases.input().read(name, new ByteArrayInputStream(Files.readAllBytes(Cases.file(file))));

        for (Network network : List.of(cases.read(file), piped)) {
            assertThat(pairs(network)).containsExactlyInAnyOrder("AB", "AC", "BC", "CD", "DE", "DF", "EF");
            assertThat(network.nodeCount()).isEqualTo(6);
            assertThat(network.weighted()).isEqualTo(weighted);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infomap-bipartite.net       | 1-4:1.0 2-4:1.0 2-5:1.0 3-6:1.0   |
            ucinet-two-relations.dl     | 1-2 1-3 2-3 3-4 1-2 1-3 2-3 3-4   |
            unknown-tgf.tgf             | 1-2 2-3                           | directed
            r-1e5.txt                   | 99998-99999:0.5 99999-1e+05:0.5 100000-99998:0.5 | "1e+05" and "100000"
            xlsx-17-digits.xlsx         | 1.1-2.2 2.2-3.3                   |
            xlsx-uncached-formulas.xlsx | a-b:NaN b-c:NaN                   | row 2: a formula has no saved result
            xlsx-error-ids.xlsx         | c-d                               | #N/A
            xlsx-merged.xlsx            | a-b:1.0 a-c:2.0 b-c:3.0           |
            xlsx-inline-phonetic.xlsx   | 東京-b b-c                         |
            xlsx-strict.xlsx            | 東京-b b-c                         |
            xlsx-accounting-format.xlsx | a-b:1.5 b-c:0.25                  |
            pajek-relation-matrix.net   | 1-2 1-3                           |
            dot-html-ids.dot            | <b>a</b>-<i>a</i>                 |
            dot-strict.dot              | a-b:3.0 b-c:1.0                   |
            dot-reopened-subgraph.dot   | a-b:5.0 c-d:5.0                   |
            gml-gephi-ids.gml           | Ann Lee-Bob Fox:1.0               | value
            gml-backslash.gml           | 0-1                               |
            json-capital-keys.json      | a-b:2.0 b-c:3.0                   | directed
            json-jgf-graphs.json        | a-b                               |
            json-graph-attribute.json   | a-b                               |
            sif-hash-names.sif          | #java-python #java-rust rust-go   | directed
            """)
    void hasTheseLinksAndSaysOnlyThis(String file, String links, String note) {
        Network network = cases.read(file);

        assertThat(links(network)).isEqualTo(links);
        assertThat(network.notes()).hasSize(note == null ? 0 : 1).allMatch(each -> each.contains(note));
    }

    @ParameterizedTest
    @CsvSource({
        "pajek-unquoted-label.net, White House/Red Cross/Iron Man",
        "gexf-label-attribute.gexf, Ann/b/c",
        "gml-backslash.gml, C:\\/b",
        "unknown-tgf.tgf, Ann/Bob/Cy"
    })
    void hasTheseLabels(String file, String labels) {
        assertThat(labels(cases.read(file))).containsExactly(labels.split("/"));
    }

    @ParameterizedTest
    @CsvSource({
        "gexf-weight-interval.gexf, a-b:1.0 a-b:9.0, 1/4",
        "gexf-weight-changes.gexf, a-b:1.0 a-b:9.0 b-c:1.0, 1/2/1",
        "gexf-open-spell.gexf, a-b a-b b-c, /5/1",
        "xlsx-1904.xlsx, a-b b-c, 2024-03-05/2024-03-06",
        "dates-serial.csv, a-b b-c, 45294/45330"
    })
    void hasTheseTimes(String file, String links, String times) {
        Network network = cases.readWithTimes(file);

        assertThat(links(network)).isEqualTo(links);
        assertThat(ofLinks(network, "time")).containsExactly(times.split("/"));
    }

    @ParameterizedTest
    @CsvSource({
        "biogrid.tab3.txt, Official Symbol Interactor A, Official Symbol Interactor B, A-B A-C",
        "biogrid.tab3.txt, 2, 3, 6401-6402 6401-6403",
        "multiplex.edges, 2, 3, 1-2:1.0 1-3:1.0"
    })
    void neitherAnIdNorALayerIsAWeight(String file, String source, String target, String start) {
        Network network = cases.read(
                file, options -> options.with(ReadOptions.SOURCE, source).with(ReadOptions.TARGET, target));

        assertThat(links(network)).startsWith(start + " ");
    }

    @Test
    void keepsWeightsLayersModesAndClusters() {
        assertThat(links(cases.read("correlation-list.csv"))).startsWith("A-B:0.9 A-C:0.9 A-D:0.1");
        assertThat(String.join("", ofLinks(cases.read("ucinet-two-relations.dl"), "layer")))
                .isEqualTo("11112222");
        assertThat(cases.read("infomap-bipartite.net").twoMode()).isTrue();
        assertThat(ofNodes(cases.read("pajek-partition-first.paj"), "p")).containsExactly("1", "1", "2");
        assertThat(ofNodes(cases.read("dot-cluster-edge.dot"), "cluster"))
                .containsExactly("cluster_0", "cluster_0", "cluster_1", "cluster_1");
    }

    @Test
    void tablesOfNodesFindTheirNodes() {
        Network named = cases.input().addNodes(cases.read("snn.mtx"), Cases.file("barcodes.tsv"));
        Network staff = cases.input().addNodes(cases.read("links.csv"), Cases.file("nodes-header-as-title.csv"));

        assertThat(labels(named)).containsExactly("AAAC-1", "AAAG-1", "AAAT-1");
        assertThat(ofNodes(staff, "dept")).containsExactly("Sales", "Sales", "Legal");
    }

    @Test
    void warnsOfDamagedIdsAndGroups() {
        cases.input()
                .groups(
                        cases.read("links.csv"),
                        Cases.file("truth-look-alike-groups.csv").toString());

        assertThat(cases.warnings()).contains("\"Sales\" and \"sales\"");
        assertThat(cases.read("excel-ids.csv").notes())
                .singleElement()
                .asString()
                .contains("3 ids look rounded");
    }

    @Test
    void anUnknownFormatIsNoEdgeListForWantOfAnotherLoader() {
        byte[] irregular = "Friends\na b\nb c\n".getBytes(StandardCharsets.UTF_8);

        assertThatThrownBy(() -> cases.input().read("net.vgj", new ByteArrayInputStream(irregular)))
                .hasMessageContaining("give --format table");
        assertThat(links(cases.input().read("net.txt", new ByteArrayInputStream(irregular))))
                .isEqualTo("a-b b-c");
    }
}
