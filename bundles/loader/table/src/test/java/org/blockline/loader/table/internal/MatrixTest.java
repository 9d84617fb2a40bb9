package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockline.loader.table.internal.Texts.links;
import static org.blockline.loader.table.internal.Texts.notes;
import static org.blockline.loader.table.internal.Texts.read;

import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.model.Cleaning;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,a,b,c/a,0,1,0/b,1,0,1/c,0,1,0                 | a-b b-c
            Friends/name;a;b;c/a;;x;/b;x;;x/c;;x;          | a-b b-c
            ,c,a,b/a,0,0,1/b,1,1,0/c,0,0,1                 | a-b b-c
            a b c/a 0 1 0/b 1 0 1/c 0 1 0                  | a-b b-c
            a,b,c/0,1,0/1,0,1/0,1,0                        | a-b b-c
            a,0,1,0/b,1,0,1/c,0,1,0                        | a-b b-c
            ,V1,V2,V3/a,0,1,0/b,1,0,1/c,0,1,0              | a-b b-c
            ,a,b,c/a,NA,1,0/b,1,NA,1/c,0,1,NA              | a-b b-c
            ,a,b,c/a,0,1,0/b,0,0,1/c,0,0,0                 | a-b b-c
            0 1 0/1 0 1/0 1 0                              | 1-2 2-3
            0.0e+00 1.0e+00 0.0e+00/1.0 0.0 1.0/0 1 0      | 1-2 2-3
            ,1,2,3/1,0,1,0/2,1,0,1/3,0,1,0                 | 1-2 2-3
            ,X1,X2,X3/1,0,1,0/2,1,0,1/3,0,1,0              | 1-2 2-3
            0,1,2,3/0,1,0,0/1,0,1,0/0,1,0,0/0,0,0,0        | 0-1 1-2
            ,a,b,c,Total/a,0,1,0,1/b,1,0,1,2/c,0,1,0,1/Total,1,2,1,4 | a-b b-c
            ,a,b/a,0,1/b,1,0                               | a-b
            ,a,b,c/a,0,1,0/b,0,0,1/c,1,0,0                 | a>b b>c c>a
            ;a;b;c/a;1;0,5;0/b;0,5;1;2/c;0;2;1             | a-a:1.0 a-b:0.5 b-b:1.0 b-c:2.0 c-c:1.0
            """)
    void readsAnAdjacencyMatrix(String text, String expected) {
        Network network = read(text.replace('/', '\n'));
        assertThat(links(network)).isEqualTo(expected);
        assertThat(network.twoMode()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,x1,y,z/a,1,0,1/b,0,1,0                        | a-x1 a-z b-y
            gene,ctrl_1,ctrl_2,heat_1,heat_2/a,0,1,0,0/b,1,0,1,0 | a-ctrl_2 b-ctrl_1 b-heat_1
            p,q,s,site/0,0,1,a/2,0,0,b                     | a-s:1.0 b-p:2.0
            site,p,q,s/,g,g,g/a,0,0,1/b,2,0,0              | a-s:1.0 b-p:2.0
            ,p,q,r,s,t,note/a,0,1,0,0,0,old/b,1,0,1,0,0,new | a-q b-p b-r
            who,p,q,r/a,1,0,1/b,0,1,0                      | a-p a-r b-q
            ,p,q/a,1,0/b,0,3                               | a-p:1.0 b-q:3.0
            1 0 0 1/0 1 0 0/0 0 1 0                        | 1-1 1-4 2-2 3-3
            ,0,1,2,3/0,1,0,0,1/1,0,1,0,0                   | 0-0 0-3 1-1
            """)
    void readsATwoModeMatrix(String text, String expected) {
        Network network = read(text.replace('/', '\n'));
        assertThat(links(network)).isEqualTo(expected);
        assertThat(network.twoMode()).isTrue();
        assertThat(notes(network)).contains("two-mode matrix");
    }

    @Test
    void aSymmetricMatrixListsEachLinkTwiceButHasNoRepeats() {
        Network network = read(",a,b,c\na,5,2,0\nb,2,0,3\nc,0,3,0\n");
        assertThat(network.listedRecordCount()).isEqualTo(5);
        assertThat(Graph.of(network).cleaning()).isEqualTo(new Cleaning(0, 1, 0, 0));
        assertThat(Graph.of(network.withDirection(true)).linkCount()).isEqualTo(4);
    }

    @Test
    void flagsOverruleTheLook() {
        String square = "0 1 2\n1 0 3\n2 3 0\n";
        assertThat(links(read(square, TableSettings.LAYOUT, "links"))).isEqualTo("0-1:2.0 1-0:3.0 2-3:0.0");
        assertThat(links(read("0 1\n1 0\n", TableSettings.LAYOUT, "matrix"))).isEqualTo("1-2");
        assertThat(read(square, ReadOptions.BIPARTITE, true).nodeCount()).isEqualTo(6);
    }

    @Test
    void keepsTheLineOfANegativeCell() {
        assertThat(read(",a,b,c\na,1,0.5,0\nb,0.5,1,-0.2\nc,0,-0.2,1\n")
                        .weightFault()
                        .orElseThrow())
                .contains("line 3", "-0.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,a,b,c/a,0,1,0/b,1,0,1/c,0,1                   | line 4: 2 values in a matrix of 3 columns
            ,a,b,c/a,0,1,0/b,1,0,1                         | "c" is only on one side
            ,a,b,c/a,0,1,0/b,1,0,1/d,0,1,0                 | "d" is only on one side
            ,p,q,r/,-,-,-/a,0,1,0/b,1,0,1/c,0,1,1          | line 2: the row's label ""
            ,a,a,c/a,0,1,0/b,1,0,1/c,0,1,0                 | "a" is empty or comes twice
            ,a,b,c/a,0,1,0/a,1,0,1/c,0,1,0                 | line 3: the row's label "a"
            """)
    void refusesABrokenMatrix(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
