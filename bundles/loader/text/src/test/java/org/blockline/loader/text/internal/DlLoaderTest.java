package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DlLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new DlLoader();
    }

    @Override
    protected String sampleText() {
        return """
                DL
                N=3 NM=2
                FORMAT = FULLMATRIX DIAGONAL PRESENT
                ROW LABELS:
                "Ann Lee"
                N
                7
                COLUMN LABELS:
                "Ann Lee", N, 7
                LEVEL LABELS:
                work
                play
                DATA:
                 0 1 0
                 1 0 1
                 0 1 0
                 0 0 4 0 0
                 0
                 4 0 0
                """;
    }

    @Test
    void eachMatrixIsALayer() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Ann Lee", "N", "7");
        assertThat(links(network)).isEqualTo("1-2:1.0 2-3:1.0 1-3:4.0");
        assertThat(ofLinks(network, "layer")).containsExactly("work", "work", "play");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dl n=3 data: 0 1 0 0 0 2 0 0 0                                          | 1>2:1.0 2>3:2.0
            dl n 3, diagonal absent/data:/1 0/1 1/0 1                               | 1-2 2-3
            dl n=3 format=lowerhalf/data:/0/1 0/0 1 0                               | 2-1 3-2
            dl n=3 format=uh diagonal=absent/data:/1 NA/1                           | 1-2 2-3
            dl n=2 labels embedded/data:/b a/a 1 0/b 0 0                            | a>b
            dl n=2 nm=2/data:/0 1/0 0/0 0/1 0                                       | 1>2 2>1
            dl n=3 format=edgelist1/labels embedded:/data:/ann bo 2/Bo,"c d"        | ann>bo:2.0 bo>c d:1.0
            dl n=3 format=el1/labels:/Ann Lee/Bo/Cy/data:/1 2/bo cy                 | 1>2 2>3
            dl n=3 nm=2 format=edgelist1/data:/1 2/!/2 3                            | 1>2 2>3
            dl/format = edgelist1/n = 2/labels embedded:/data:/Lee,_Ann Bo 2        | Lee,_Ann>Bo:2.0
            dl n=3 format=nodelist1/data:/1 2 3/2/3 2                               | 1>2 1>3 3>2
            dl n=3 format=nodelist1b/data:/2 2 3/0/1 2                              | 1>2 1>3 3>2
            dl nr=2 nc=2/row labels:a b/col labels:a b/data:/0 1/1 0                | 1-2
            """)
    void readsOneMode(String text, String expected) throws IOException {
        Network network = read(text.replace('/', '\n'));

        assertThat(recognize(text.replace('/', '\n'))).isEqualTo(GraphLoader.Match.CERTAIN);
        assertThat(links(network)).isEqualTo(expected);
        assertThat(network.twoMode()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dl nr=2 nc=3/data:/1 0 0/0 1 1                                          | 1-1 2-2 2-3 | 2
            dl nr=2 nc=2 format=edgelist2 labels embedded/data:/a x/b a             | a-x b-a     | 2
            dl nr=1 nc=2 format=nodelist2/row labels embedded/data:/a 1 2           | a-1 a-2     | 1
            """)
    void readsTwoModes(String text, String expected, int rows) throws IOException {
        Network network = read(text.replace('/', '\n'));

        assertThat(links(network)).isEqualTo(expected);
        assertThat(IntStream.range(0, network.nodeCount())
                        .filter(network::secondMode)
                        .min())
                .hasValue(rows);
    }

    @Test
    void refusesWhatIsBroken() {
        assertThat(recognize("dl ua\ndl aa")).isEqualTo(GraphLoader.Match.NO);
        assertRefused("dl n=2\ndata:\n0 1\n1", 4, "cut off");
        assertRefused("dl n=2 nm=2\ndata:\n0 1\n1 0", 4, "1 of its 2 matrices");
        assertRefused("dl n=1\ndata:\n0\n1", 4, "more data");
        assertRefused("dl n=2\ndata:\na 0 1", 3, "labels embedded");
        assertRefused("dl n=2 labels: a b c\ndata:", 2, "3 labels where 2 belong");
        assertRefused("dl n=2 format=blockmatrix\ndata:", 2, "as fullmatrix");
        assertRefused("dl n=2 format=el1\ndata:\n1 3", 3, "allows 1 to 2");
        assertRefused("dl n=400000000 format=el1\ndata:\n1 3", 2, "claims 400000000 nodes");
    }
}
