package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class MatrixMarketLoaderTest extends TextLoaderContract {
    private static final String BANNER = "%%MatrixMarket matrix ";

    @Override
    protected GraphLoader loader() {
        return new MatrixMarketLoader();
    }

    @Override
    protected String sampleText() {
        return BANNER + "coordinate real general\n% A comment\n\n3 3 3\n1 2 .5\n2 1 2D1\n3 3 1\n";
    }

    @Test
    void onlyAnAsymmetricMatrixIsDirected() throws IOException {
        Network mirrored = read(BANNER + "coordinate pattern general\n3 3 3\n1 2\n2 1\n3 3");

        assertThat(links(read(sampleText()))).isEqualTo("1>2:0.5 2>1:20.0 3>3:1.0");
        assertThat(links(read("%MatrixMarket matrix coordinate pattern symmetric\n2 2 1\n2 1")))
                .isEqualTo("2-1");
        assertThat(links(mirrored)).isEqualTo("1-2 3-3");
        assertThat(mirrored.listedRecordCount()).isEqualTo(3);
    }

    @Test
    void anArrayRunsDownItsColumns() throws IOException {
        Network rectangle = read(BANNER + "array integer general\n2 3\n0\n4\n0\n0\n5\n0");

        assertThat(links(rectangle)).isEqualTo("2-1:4.0 1-3:5.0");
        assertThat(rectangle.nodeCount()).isEqualTo(5);
        assertThat(rectangle.twoMode()).isTrue();
        assertThat(links(read(BANNER + "array real symmetric\n3 3\n0\n1\n0\n0\n1\n0")))
                .isEqualTo("2-1 3-2");
    }

    @Test
    void aComplexEntryWeighsItsAbsoluteValue() throws IOException {
        assertThat(links(read(BANNER + "coordinate complex hermitian\n2 2 1\n2 1 3 -4")))
                .isEqualTo("2-1:5.0");
    }

    @Test
    void aSquareIsTwoModeOnRequest() throws IOException {
        Network network = read(sampleText(), Context.defaults().with(ReadOptions.BIPARTITE, true));

        assertThat(network.nodeCount()).isEqualTo(6);
        assertThat(Graph.of(network).linkCount()).isEqualTo(3);
    }

    @Test
    void refusesWhatIsBroken() {
        String pattern = BANNER + "coordinate pattern general\n";

        assertRefused(pattern + "2 2 900000000\n1 2", 3, "after 1 of its 900000000 entries");
        assertRefused(pattern + "2 2 1\n1 2\n2 1", 4, "more entries");
        assertRefused(pattern + "2 2 1\n0 1", 3, "allows 1 to 2");
        assertRefused(pattern + "400000000 400000000 1\n1 2", 2, "claims");
        assertRefused(BANNER + "coordinate real general\n2 2 1\n1 2", 3, "value is missing");
        assertRefused(BANNER + "array real general\n400000 400000\n1", 3, "cut off");
    }
}
