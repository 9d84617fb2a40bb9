package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.regex.Pattern;
import org.blockline.exporter.data.internal.CytoscapeExporter;
import org.blockline.exporter.data.internal.GexfExporter;
import org.blockline.exporter.data.internal.GmlExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Cytoscape and NetworkX need of a file. {@link GephiTest} has Gephi's importers read ours. */
class WritingCasesTest {
    private final Cases cases = new Cases();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            export-gml-long.csv     | edge [ source 0 target 1 timestamp "1709596800000" ]
            export-gml-value.csv    | edge [ source 0 target 1 weight 2.0 input_value 100 ]
            export-gml-numlabel.dot | edge [ source 0 target 1 label "5" ]
            export-edge-id.csv      | edge [ source 1 target 0 input_Id 0 ]
            """)
    void gmlHasOnlyWhatItsReadersTakeAsItIsMeant(String file, String edge) throws IOException {
        assertThat(cases.written(new GmlExporter(), file)).contains(edge);
        assertThat(cases.warnings()).doesNotContain("entities");
    }

    @Test
    void gmlWithEntitiesPointsToOtherFormats() throws IOException {
        assertThat(cases.written(new GmlExporter(), "export-gml-entities.csv")).contains("Zo&#235;", "A&amp;B");
        assertThat(cases.warnings()).contains("gexf or graphml");
    }

    @Test
    void anEdgeOfCytoscapeDoesNotTakeTheIdOfANode() throws IOException {
        assertThat(cases.written(new CytoscapeExporter(), "export-cyjs-edge-id.csv"))
                .contains("{\"source\": \"0\", \"target\": \"1\", \"input_id\": 0}");
    }

    @Test
    void gexfLeavesTheKeyToNetworkx() throws IOException {
        assertThat(cases.written(new GexfExporter(), "export-gexf-key.csv"))
                .contains("title=\"input_key\"", "<gexf xmlns=\"http://gexf.net/1.3\"");
        assertThat(cases.warnings()).contains("key is called input_key");
    }

    @Test
    void parallelEdgesOfGexfDifferInTheirKind() throws IOException {
        String written = cases.written(new GexfExporter(), "gexf-parallel.csv");
        assertThat(Pattern.compile(" kind=\"(\\w+)\"")
                        .matcher(written)
                        .results()
                        .map(kind -> kind.group(1)))
                .containsExactly("work", "lunch");
    }
}
