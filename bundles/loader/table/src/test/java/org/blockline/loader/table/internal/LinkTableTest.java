package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockline.loader.table.internal.Texts.links;
import static org.blockline.loader.table.internal.Texts.notes;
import static org.blockline.loader.table.internal.Texts.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.contracts.LoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinkTableTest extends LoaderContract {
    @Override
    protected GraphLoader loader() {
        return new TableLoader();
    }

    @Override
    protected byte[] sample() {
        return "# friends\nSource,Target,Weight,Since\n\"Lee, Ann\",Zoë,2.5,2001\nZoë,007,1,2003\n007,\"Lee, Ann\",3,\n"
                .getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a b\nb c\nc a\n",
                "  a \t b  \n\nb\t\tc\nc a # last",
                "a,b\r\nb,c\r\nc,a",
                "a, b\nb , c\n\"c\" , \"a\"\n,\n",
                "a|b\nb|c\nc|a\n",
                "a,b,\nb,c,\nc,a,\n",
                "sep=;\nFROM;TO\na;b\nb;c\nc;a\n",
                "target\tsource\nb\ta\nc\tb\na\tc\n",
                "My network\n\nsource,target\na,b\nb,c\nc,a\n",
                "Exported on Monday, by Ann\nsource;target\na;b\nb;c\nc;a\n",
                "A title of many words\na b\nb c\nc a\n",
                "Title,,\n,,\n,Source,Target\n,a,b\n,b,c\n,c,a\n",
                ",source,target\n0,a,b\n1,b,c\n2,c,a\n",
                ",0,1\n0,a,b\n1,b,c\n2,c,a\n",
                "0,1\na,b\nb,c\nc,a\n",
                "0,a,b\n1,b,c\n2,c,a\n",
                "id,left,right\n1,a,b\n2,b,c\n3,c,a\n",
                "\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n\"3\",\"c\",\"a\"\n",
                "\"from\" \"to\"\n\"4\" \"a\" \"b\"\n\"7\" \"b\" \"c\"\n\"9\" \"c\" \"a\"\n",
                "node1 node2\na b\nb c\nc a\n",
                "# Nodes: 3, \"quoted\n# FromNodeId\tToNodeId\na\tb\nb\tc\n# halfway\nc\ta\n",
                "#target,source\nb,a\nc,b\na,c\n",
                "% sym unweighted\n% 3 3 3\na b\nb c\nc a\n",
                "a b {}\nb c {}\nc a {}\n",
                "source,target\na,b\nsource,target\nb,c\nc,a\n",
                "time,source,target\n10,a,b\n20,b,c\n30,c,a\n",
                "a b 1500000000\nb c 1500000060\nc a 1500000120\n",
                "2020-01-01 a b\n2020-01-02 b c\n2020-01-03 c a\n",
                "source,target,year\na,b,1999\nb,c,2000\nc,a,2001\n",
                "a\u00A0,b\nb,\u3000c\nc,a\n"
            })
    void readsATriangle(String text) {
        Network network = read(text);
        assertThat(links(network)).isEqualTo("a-b b-c c-a");
        assertThat(network.nodeCount()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 2 0.5\n2 3 1250\n3 1 1e-06\n",
                "1 2 0,5\n2 3 1250\n3 1 0,000001\n",
                "1 2\t0.5\n2 3\t1250\n3 1\t1E-6\n",
                "1;2;0,5\n2;3;1.250\n3;1;1e-06\n",
                "1,2,\"0,5\"\n2,3,\"1.250,0\"\n3,1,1e-06\n",
                "1,2,.5\n2,3,\"1,250\"\n3,1,1e-06\n",
                "WEIGHT,Target,source\n0.5,2,1\n1250,3,2\n1e-06,1,3\n",
                "i j w\n1 2 0.5\n2 3 1250\n3 1 1e-06\n",
                "Season one, 2000\nteam1,team2,count\n1,2,0.5\n2,3,1250\n3,1,1e-06\n",
                "source target\n1 2 0.5\n2 3 1250\n3 1 1e-06\n",
                "% sym positive\n1 2 0.5 1500000000\n2 3 1250 1500000001\n3 1 1e-06 1500000002\n",
                "1 2 {'weight': 0.5}\n2 3 {'a': 'x, y', 'weight': 1250}\n3 1 {'weight': np.float64(1e-06), 'b': [1, 2]}\n",
                "1,2,{'weight': 0.5}\n2,3,{'a': 1, 'weight': 1250}\n3,1,{'weight': 1e-06}\n",
                "Source,Target,Type,Id,Label,timeset,Weight\n1,2,Undirected,0,,,0.5\n2,3,Undirected,1,,,1250\n"
                        + "3,1,Undirected,2,,,1e-06\n"
            })
    void readsWeights(String text) {
        assertThat(links(read(text))).isEqualTo("1-2:0.5 2-3:1250.0 3-1:1.0E-6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            007 7/7 NA/NA 007                    | 007-7 7-NA NA-007
            New York,São Paulo/São Paulo,東京     | New York-São Paulo São Paulo-東京
            Lee, Ann;Roe, Jo/Roe, Jo;Kim, Bo     | Lee, Ann-Roe, Jo Roe, Jo-Kim, Bo
            "a b" "c \\"d\\""/x "a b"            | a b-c "d" x-a b
            '=1+1,'@x/''-a,'tis/-5,'=1+1         | =1+1-@x '-a-'tis -5-=1+1
            `#java,#osgi/#osgi,felix`            | #java-#osgi #osgi-felix
            from to/to the/the from              | from-to to-the the-from
            node1 node2/node3 node4              | node1-node2 node3-node4
            1 2 1/2 3 1/1 3 1                    | 1-2:1.0 2-3:1.0 1-3:1.0
            0 1/1 0                              | 0-1 1-0
            1 0 1/2 0 1/3 0 1/4 0 1              | 1-0:1.0 2-0:1.0 3-0:1.0 4-0:1.0
            214328887 5 1/214328888 6 3/214328889 6 2 | 214328887-5:1.0 214328888-6:3.0 214328889-6:2.0
            a b 2/b c/c a                        | a-b:2.0 b-c:1.0 c-a:1.0
            a b                                  | a-b
            % asym unweighted/1 2/2 1            | 1>2 2>1
            `# Directed graph: web.txt/1 2`      | 1>2
            source,target,type/a,b,Directed/b,c,Undirected | a>b b-c
            """)
    void keepsIdsAndDirectionAsWritten(String text, String expected) {
        assertThat(links(read(text.replace('/', '\n')))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 2 3/2 3 4                          | weights were taken from column 3
            1 2 1500000000/2 3 1500000000        | times were taken from column 3
            source,target,km/a,b,3               | --weight would take them from the column "km"
            here,there/1,2/2,3                   | line 1: "here", "there" was taken for the header
            x y/a b/b c                          | line 1: "x", "y" was taken for a link
            x y/a b/b c/c d/d e/e f/f g/g h/h a  | line 1: "x", "y" was taken for the header
            Title/source,target/a,b              | line 1: "Title" was taken for a title
            source,target/a,b/c,/,d              | line 3: one end of the link is empty
            source,target,weight/a,b,2/Total,,2  | line 3: the row was taken for totals
            4 6/1 2/1 3/1 4/2 3/2 4/3 4          | line 1: "4", "6" was taken for the numbers of nodes and links
            source,target,weight/a,b,2/b,c,      | line 3: the link has no weight
            a;b;1,250/b;c;2                      | "1,250" was taken for a decimal mark
            a,b,"1,250"/b,c,2                    | "1,250" was taken to separate thousands
            1 2/#2 3/3 4                         | 1 comment among the rows
            a likes x/b likes y                  | links were read from column 1 and column 3
            """)
    void saysWhatItAssumed(String text, String note) {
        assertThat(notes(read(text.replace('/', '\n')))).contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 2/2 3/4                            | line 3: 1 cell where a link has 2
            a b/b c/New York a/c a               | line 3: 3 cells where a link has 2
            source,target,weight/a,b,1/b,c,0,5   | line 3: 4 cells where a link has 3
            source,target/a,b/b,"c/c,d/d,e       | line 3: a quote opens and never closes
            a b/b "c                             | line 2: a quote opens and never closes
            a b {}/b c {'weight': 2              | line 2: "{'weight': 2" is no dictionary
            1 2 3 4/2 3/3 4 5/4 5/5 6            | line 1: 4 cells where a link has 2
            source,target                        | has a header, but no links
            interaction,name,shared name/pp,A (pp) B,A (pp) B | an edge table of Cytoscape
            `# nothing`                          | is empty
            """)
    void refusesWithTheLineAndTheCause(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "NaN", "inf", "1e999", "heavy"})
    void keepsTheLineOfAnUnusableWeight(String weight) {
        Network network = read("a,b,1\n\nb,c," + weight + "\nc,a,2\n");
        assertThat(network.recordCount()).isEqualTo(3);
        assertThat(network.weightFault().orElseThrow())
                .contains("net, line 3", weight, weight.equals("-1") ? "--negative drop" : "--unweighted");
    }

    @Test
    void flagsSettleWhatIsAmbiguous() {
        Context named = Context.defaults()
                .with(ReadOptions.SOURCE, "Who")
                .with(ReadOptions.TARGET, "3")
                .with(ReadOptions.WEIGHT, "km");
        assertThat(links(read("km,who,whom\n5,a,b\n", named))).isEqualTo("a-b:5.0");
        assertThat(links(read("1 2\n2 3\n", ReadOptions.HEADER, "yes"))).isEqualTo("2-3");
        assertThat(links(read("source,target\n2,3\n", ReadOptions.HEADER, "no")))
                .isEqualTo("source-target 2-3");
        assertThat(links(read("a;b;1,250\n", TableSettings.DECIMAL, "point"))).isEqualTo("a-b:1250.0");
        assertThat(links(read("a b {'km': 4}\n", ReadOptions.WEIGHT, "km"))).isEqualTo("a-b:4.0");
        assertThatThrownBy(() -> read("source,target\na,b\n", ReadOptions.WEIGHT, "km"))
                .hasMessageContaining("no column for --weight \"km\". Its columns are \"source\", \"target\"");
    }

    @Test
    void theHeaderNamesTheModes() {
        assertThat(read("user,item\nu1,i1\n", ReadOptions.BIPARTITE, true).modeNames())
                .containsExactly("user", "item");
        assertThat(read("% bip unweighted\n1 1\n2 1\n").modeNames()).isEmpty();
    }

    @Test
    void theSameNameInBothModesIsTwoNodes() {
        for (Network network : List.of(
                read("user,item\nu1,u1\nu2,u1\n", ReadOptions.BIPARTITE, true), read("% bip unweighted\n1 1\n2 1\n"))) {
            assertThat(network.nodeCount()).isEqualTo(3);
            assertThat(IntStream.range(0, 3).filter(network::secondMode)).containsExactly(1);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date,source,target\n17,a,b\n", "a b 17\n", "a b 1 17\n", "a b {'time': 17}\n"})
    void findsTheTimesForTracking(String text) {
        Network network = read(text, ReadOptions.TIMED, true);
        assertThat(network.linkAttributes().value("time", 0)).contains("17");
        assertThat(network.weight(0)).isEqualTo(1);
    }

    @Test
    void findsTheTimesInFrontOfAContactList() {
        String text = IntStream.range(0, 60)
                .mapToObj(i -> (31220 + i / 3 * 20) + " " + (1500 + i % 20) + " " + (1500 + (i + 7) % 20) + " 1A 1B\n")
                .collect(Collectors.joining());
        assertThat(links(read(text))).startsWith("1500-1507 1501-1508 ");
    }

    @Test
    void furtherColumnsBecomeAttributes() {
        Attributes attributes =
                read("source,target,Kind,code,km\na,b,road,007,3\nb,c,,8,4.5\n").linkAttributes();
        assertThat(attributes.names()).containsExactly("Kind", "code", "km");
        assertThat(attributes.names().stream().map(attributes::type))
                .containsExactly(Attributes.Type.TEXT, Attributes.Type.TEXT, Attributes.Type.REAL);
        assertThat(attributes.value("Kind", 1)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "node,label,community,position,level_1,level_2|a saved result",
                "node,label,position|a saved result",
                "community,size,inside,outside,conductance|a saved result",
                "Id,Label,Department|a table of nodes"
            })
    void refusesTablesWithoutLinksUnlessTheEndsAreNamed(String header, String cause) {
        String text = header + "\n" + header.replaceAll("[^,]+", "1") + "\n" + header.replaceAll("[^,]+", "2");

        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(cause);
        assertThat(read(text, ReadOptions.SOURCE, "1").recordCount()).isEqualTo(2);
    }

    @Test
    void pointsToBipartiteIfTheColumnsNameTwoKinds() {
        String ratings = "userId,movieId\n1,1\n1,2\n2,1\n";

        assertThat(notes(read(ratings))).contains("--bipartite");
        assertThat(notes(read(ratings, ReadOptions.BIPARTITE, true))).doesNotContain("--bipartite");
        assertThat(notes(read("user1,user2\n1,2\n2,3\n"))).doesNotContain("--bipartite");
    }
}
