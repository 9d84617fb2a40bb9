package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTableTest {
    static final Context POINTS = Context.defaults().with(ReadOptions.POINTS, true);

    /** As in "[x, y] a(1.0 2.0) b(3.0 4.0) [kind]". */
    static String shown(Network network) {
        Points points = network.points().orElseThrow();
        return points.columns()
                + IntStream.range(0, network.nodeCount())
                        .mapToObj(node -> IntStream.range(0, points.dimensions())
                                .mapToObj(column -> Double.toString(points.value(node, column)))
                                .collect(Collectors.joining(" ", " " + network.id(node) + "(", ")")))
                        .collect(Collectors.joining())
                + " " + network.nodeAttributes().names();
    }

    private static Network read(String rows, Context context) {
        return Texts.read(rows.replace('/', '\n'), context);
    }

    private static String table(String header, int rows, IntFunction<String> row) {
        return header
                + IntStream.range(0, rows).mapToObj(i -> row.apply(i) + "\n").collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y,kind/7,1,2,p/9,3,-4,q       | [x, y] 7(1.0 2.0) 9(3.0 -4.0) [kind]
            x,ID,y/1,7,2/3,9,4                 | [x, y] 7(1.0 2.0) 9(3.0 4.0) []
            cell_id,x/70,1/90,3                | [x] 70(1.0) 90(3.0) []
            ,x,y/0,1,2/1,3,4                   | [x, y] 0(1.0 2.0) 1(3.0 4.0) []
            ,x,id/0,1,a/1,3,b                  | [x] a(1.0) b(3.0) []
            x y/a 1 2/b 3 4/c 5 6              | [x, y] a(1.0 2.0) b(3.0 4.0) c(5.0 6.0) []
            town;x;y/Ulm;1,5;2/Hof;3;4,25      | [x, y] Ulm(1.5 2.0) Hof(3.0 4.25) []
            1.5,2/3,4                          | [column1, column2] 1(1.5 2.0) 2(3.0 4.0) []
            a,1,2/b,3,4                        | [column2, column3] a(1.0 2.0) b(3.0 4.0) []
            0,1/0.5,2/3.5,4                    | [0, 1] 1(0.5 2.0) 2(3.5 4.0) []
            land,2001,2002/a,0.5,2/b,3.5,4     | [2001, 2002] a(0.5 2.0) b(3.5 4.0) []
            kind,x/p,1/p,2/q,3/q,4             | [x] 1(1.0) 2(2.0) 3(3.0) 4(4.0) [kind]
            id,x,class,remark/a,1,0,/b,2,1,    | [x] a(1.0) b(2.0) [class]
            id,x/a,1/a,1/a (2),3               | [x] a(1.0) a (2)(1.0) a (2) (2)(3.0) []
            id,x/a,1/b,2/Total,3               | [x] a(1.0) b(2.0) []
            id,x,y/a,1,\u22122.5/b,3,\u22124   | [x, y] a(1.0 -2.5) b(3.0 -4.0) []
            id,x,y/a,1,2                       | [x, y] a(1.0 2.0) []
            """)
    void givesEachColumnItsRole(String rows, String expected) {
        assertThat(shown(read(rows, POINTS))).isEqualTo(expected);
    }

    @Test
    void theUsersWordDecides() {
        String rows = "no,x,y,z/5,1,2,/6,3,4,8";
        assertThat(shown(read(
                        rows, POINTS.with(ReadOptions.GROUPS, "Z\ngroups.csv").with(TableSettings.ID, "no"))))
                .isEqualTo("[x, y] 5(1.0 2.0) 6(3.0 4.0) [z]");
        assertThat(shown(read(rows, POINTS.with(TableSettings.ATTRIBUTES, "no, 4"))))
                .isEqualTo("[x, y] 1(1.0 2.0) 2(3.0 4.0) [no, z]");
        assertThat(shown(read(rows, POINTS.with(TableSettings.COORDINATES, "y"))))
                .isEqualTo("[y] 1(2.0) 2(4.0) [no, x, z]");
        assertThatThrownBy(() -> read(rows, POINTS.with(TableSettings.ID, "name")))
                .hasMessageContaining("no column for --set table.id \"name\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y/a,1,2/b,,4/c,5,6      | line 3: the value in column 2 ("x") is missing
            id,x,y/a,1,2/b,3/c,5,6       | line 3: the value in column 3 ("y") is missing
            id,x,y/a,1,2/b,3,NA/c,5,6    | line 3: "NA" in column 3 ("y") is no finite number
            id,x,y/a,1,2/b,3,two/c,5,6   | line 3: "two" in column 3 ("y")
            id,x,y/a,1,2/b,3,1e999       | line 3: "1e999" in column 3
            1,2,3/4,5,6/7,x,9/1,1,1      | line 3: "x" in column 2 is
            id,x,y/a,1,2/b,3,4,5/c,5,6   | line 3: 4 cells in a table of 3 columns
            id,x,y/a,1,2/,3,4/c,5,6      | line 3: the id in column 1 ("id") is missing
            id,x,y/a,1,(2.5)/b,3,(4.5)   | line 2: "(2.5)" in column 3
            from,to/a,b/b,c              | no column of numbers
            """)
    void refusesWithTheRowAndColumn(String rows, String message) {
        assertThatThrownBy(() -> read(rows, POINTS))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aColumnWhoseNumbersStartLateIsNotTakenForText() {
        assertThatThrownBy(() -> Texts.read(table("id,x,y\n", 400, i -> i + ",1.5," + (i < 300 ? "" : "2")), POINTS))
                .hasMessageContaining("line 2: the value in column 3 (\"y\") is missing");
    }

    @Test
    void forTrackingEachRowCarriesItsTimeOnALoop() {
        Network network = read("id,year,x/a,2001,1/b,2001,2/a,2002,3", POINTS.with(ReadOptions.TIMED, true));
        assertThat(shown(network)).isEqualTo("[x] a(1.0) b(2.0) a(3.0) []");
        assertThat(Texts.links(network)).isEqualTo("a-a b-b a-a");
        assertThat(network.linkAttributes().value("time", 2)).contains("2002");
    }

    @Test
    void withoutTheFlagATableOfPointsGetsAMessageThatNamesIt() {
        assertThatThrownBy(() -> Texts.read(table("id,x,y\n", 20, i -> i + "," + (i + 0.25) + "," + (i * 3 + 0.5))))
                .hasMessageContaining("--points");
        assertThatThrownBy(() -> Texts.read(table("id,a,b,c,d\n", 20, i -> "p" + i + ",-1.5,2.5,3.5," + i)))
                .hasMessageContaining("--points");
        assertThat(Texts.notes(Texts.read(table("id,a,b,c,d,e,f\n", 20, i -> "p" + i + ",1,2,3,4,5," + i))))
                .contains("--points");
        assertThat(Texts.notes(Texts.read(table("", 20, i -> i % 7 + " " + i % 5 + " 0.5 1.5"))))
                .doesNotContain("--points");
    }

    @Test
    void inAMatrixOfDistancesAZeroIsALinkUnlessMostCellsAreZero() {
        Context distances = Context.defaults().with(ReadOptions.DISTANCES, true);
        assertThat(Texts.links(read(",a,b,c,d/a,0,0,2,3/b,0,0,2,/c,2,2,0,4/d,3,,4,0", distances)))
                .isEqualTo("a-b:0.0 a-c:2.0 a-d:3.0 b-c:2.0 c-d:4.0");
        assertThat(Texts.links(read(",a,b,c/a,0,5,2/b,0,0,3/c,0,0,0", distances)))
                .isEqualTo("a-b:5.0 a-c:2.0 b-c:3.0");
    }

    @Test
    void theColumnOfLayersIsNeitherAnEndNorTheWeight() {
        Network network = read("a b 1/b c 2/c a 2", Context.defaults().with(ReadOptions.LAYER, "3"));
        assertThat(Texts.links(network)).isEqualTo("a-b b-c c-a");
        assertThat(network.linkAttributes().value("layer", 1)).contains("2");
    }
}
