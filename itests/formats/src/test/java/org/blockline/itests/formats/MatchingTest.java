package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockline.contracts.TextLoaderContract.labels;
import static org.blockline.contracts.TextLoaderContract.ofNodes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.pipeline.engine.internal.io.Input;
import org.blockline.result.Groups;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A table finds its nodes in the same way whether it holds attributes or groups. */
class MatchingTest {
    private static final String PATH_OF_FOUR = "%%MatrixMarket matrix coordinate pattern symmetric/4 4 3/2 1/3 2/4 3";

    private final Cases cases = new Cases();

    @TempDir
    Path folder;

    private static String names(Groups groups, int nodes) {
        return IntStream.range(0, nodes)
                .map(groups.partition()::of)
                .mapToObj(
                        group -> group == Partition.NONE ? "-" : groups.names().get(group))
                .collect(Collectors.joining(" "));
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("table.csv"), text.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,group/1,a/2,a/3,b/4,c                      | a a b c
            ,group/0,a/1,a/2,b/3,c                      | a a b c
            ,group/3,c/1,a/0,a/2,b                      | a a b c
            ,group/0,a/2,b                              | a - b -
            ,genes,group/AA,7,a/AC,9,a/AG,2,b/AT,4,c    | a a b c
            ,group/1,a/2,NA/3,None/4,nan                | a - None -
            """)
    void theRowsOfAnArrayAreFound(String text, String expected) throws IOException {
        Network network = cases.text("a.mtx", PATH_OF_FOUR, "");
        Path table = table(text);

        assertThat(names(cases.input().someGroups(network, table.toString()), 4))
                .isEqualTo(expected);
        Network described = cases.input().addNodes(network, table);
        assertThat(described.nodeCount()).isEqualTo(4);
        assertThat(names(cases.input().someGroups(described, "group"), 4)).isEqualTo(expected);
    }

    @Test
    void aPartOfAnArrayIsMatchedAsTheWholeIs() throws IOException {
        Input input = cases.input();
        Network whole = input.read(Files.writeString(folder.resolve("a.mtx"), PATH_OF_FOUR.replace('/', '\n')));
        Network part = whole.select(new int[] {1, 2}, new int[] {1});

        for (String text : List.of(",group/0,a/1,b/2,c/3,d", "cell,group/AA,a/AC,b/AG,c/AT,d", "a/b/c/c")) {
            assertThat(names(input.groups(part, table(text).toString()), 2)).isEqualTo("b c");
        }
    }

    @Test
    void aListIsNotShiftedForANodeWithoutLinks() throws IOException {
        Network network = cases.text("a.csv", "from,to/2,1/2,3", "");
        assertThat(names(
                        cases.input()
                                .groups(
                                        network,
                                        table("id,group/0,x/1,a/2,b/3,c").toString()),
                        3))
                .isEqualTo("b a c");
    }

    @Test
    void rowsInOrderNameTheNodes() throws IOException {
        Network named =
                cases.input().addNodes(cases.text("a.mtx", PATH_OF_FOUR, ""), table(",genes/AA,7/AC,9/AG,2/AT,4"));
        assertThat(labels(named)).containsExactly("AA", "AC", "AG", "AT");
    }

    private String groups(String network, String flags, String file, int nodes) {
        Input input = cases.input(flags);
        return names(
                input.someGroups(
                        input.read(Cases.file(network)), Cases.file(file).toString()),
                nodes);
    }

    @Test
    void groupsComeFromPandasNumpyRAndInfomap() {
        assertThat(groups("index-from-zero.npy", "--points", "index-from-zero.csv", 5))
                .isEqualTo("1 0 0 1 1");
        assertThat(groups("npy-labels-points.npy", "--points", "npy-labels.npy", 8))
                .isEqualTo("0 0 0 0 1 1 1 1");
        assertThat(groups("fixed-na-links.csv", "", "fixed-na.csv", 6)).isEqualTo("red - - - - blue");
        assertThat(groups("infomap-links.txt", "", "infomap.ftree", 12)).isEqualTo("1 1 1 1 2 2 2 2 3 3 3 3");
        assertThat(cases.warnings()).contains("with 0 as node 1", "\"NA\"");
    }

    @Test
    void theColumnThatHoldsTheIdsIsFound() {
        Network network = cases.input().addNodes(cases.read("kg-links.csv"), Cases.file("id-column.csv"));
        assertThat(ofNodes(network, "type")).containsExactly("ORG", "ORG", "ORG", "GEO", "GEO", "GEO");
    }
}
