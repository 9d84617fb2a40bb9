package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.blockline.loader.table.internal.Texts.links;
import static org.blockline.loader.table.internal.Texts.notes;
import static org.blockline.loader.table.internal.Texts.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables whose ends are not plainly the first two columns. */
class EndsTest {
    /** Random links with ids from 1, as in a form in which U, V, L (a layer), W (a count), F and I (an id) are filled in. */
    private record Filled(String text, String links) {
        static Filled of(String header, String form, int nodes, int rows, boolean sorted, long seed) {
            Random random = new Random(seed);
            Set<List<Integer>> seen = new LinkedHashSet<>();
            while (seen.size() < rows) {
                List<Integer> link = List.of(1 + random.nextInt(nodes), 1 + random.nextInt(nodes));
                if (!link.get(0).equals(link.get(1))) {
                    seen.add(link);
                }
            }
            List<List<Integer>> links = new ArrayList<>(seen);
            if (sorted) {
                links.sort(Comparator.comparing(link -> link.get(0)));
            }
            StringBuilder text = new StringBuilder(header == null ? "" : header + "\n");
            for (int row = 0; row < rows; row++) {
                text.append(form.replace("U", links.get(row).get(0).toString())
                                .replace("V", links.get(row).get(1).toString())
                                .replace("L", Integer.toString(1 + (sorted ? row * 3 / rows : random.nextInt(3))))
                                .replace("W", Integer.toString(1 + random.nextInt(9)))
                                .replace("F", Double.toString(random.nextDouble()))
                                .replace("T", Integer.toString(1_600_000_000 + 20 * row))
                                .replace("I", Integer.toString(row + 1)))
                        .append('\n');
            }
            return new Filled(
                    text.toString(),
                    links.stream().map(link -> link.get(0) + "-" + link.get(1)).collect(Collectors.joining(" ")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                                                             | U V W                      | true
                                                             | U V F                      | true
                                                             | U V W T                    | true
                                                             | U V I                      | false
                                                             | L U V 1                    | true
                                                             | L U V F                    | true
                                                             | U 1 V 1 F                  | true
                                                             | T U V                      | false
                                                             | I,U,V                      | false
                                                             | F nU nV                    | true
                                                             | nU relationL nV            | false
                                                             | U,kindL,V                  | false
                                                             | kindL,U,V,W                | true
            V1,V2,V3,V4                                      | L,U,V,W                    | true
            `# layer node node weight`                       | L U V W                    | true
            layerID nodeID nodeID weight                     | L U V W                    | true
            subject,predicate,object                         | nU,pL,nV                   | false
            s,p,o,year                                       | nU,pL,nV,200W              | false
            :START_ID(Person),since,:END_ID(Person),:TYPE    | U,199W,V,KNOWS             | false
            id,start,end,type                                | I,U,V,KNOWS                | false
            start,end,length                                 | U,V,F                      | false
            who,whom,start,end                               | U,V,W,1W                   | false
            interaction_id,gene_a,gene_b,taxon_a,taxon_b,pmid | I,U,V,9606,9606,1234W     | false
            `#ID(s) interactor A,ID(s) interactor B,Method,Source database(s)` | nU,nV,mL,intact | false
            relation,x_index,x_type,y_index,y_type           | rL,U,kindL,V,kindW         | false
            status_id,source,screen_name,text,retweeted      | 129403047242783I,appL,nU,hi I,nV | false
            tweet_id,user_id,likes,in_reply_to_user_id       | 129403047242783I,U,W,V     | false
            sent,subject line,by,for                         | 2020-01-0W,topic I,nU,nV   | false
            var1,var2,p,pearson_r                            | nU,nV,F,F                  | true
            """)
    void findsTheEndsInTablesOfAnySize(String header, String form, boolean weighted) {
        for (int nodes : List.of(12, 300)) {
            for (boolean sorted : List.of(false, true)) {
                Filled table = Filled.of(header, form, nodes, nodes * 4, sorted, nodes);

                Network network = read(table.text());

                assertThat(links(network.withoutWeights()).replace("n", ""))
                        .as("%d nodes, sorted %s", nodes, sorted)
                        .isEqualTo(table.links());
                assertThat(network.weighted()).isEqualTo(weighted);
            }
        }
    }

    @Property(seed = "14", tries = 300)
    void aPlainListWithCountsKeepsItsFirstTwoColumns(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 4 + random.nextInt(20);
        String form = random.nextBoolean() ? "U V W" : "U V W L";
        Filled table = Filled.of(null, form, nodes, 5 + random.nextInt(nodes * 2 - 4), random.nextBoolean(), seed);

        assertThat(links(read(table.text()).withoutWeights())).as(table.text()).isEqualTo(table.links());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            user,item,stars,votes/1,1,5,4/1,2,4,5/2,1,3,5                       | 1-1 1-2 2-1
            woman,party,role/Ann,e1,host/Bo,e2,host/Cy,e1,host                  | Ann-e1 Bo-e2 Cy-e1
            order_id,customer,product/7,Ann,tea/8,Bo,tea/9,Ann,jam              | Ann-tea Bo-tea Ann-jam
            person,thing,mood/1,1001,glad/2,1001,sad/1,1002,glad/3,1003,sad     | 1-1001 2-1001 1-1002 3-1003
            d1 treats x/d2 treats y/d1 treats z                                 | d1-x d2-y d1-z
            1.1,2.2,5/2.2,3.3,7/3.3,1.1,2                                       | 1.1-2.2:5.0 2.2-3.3:7.0 3.3-1.1:2.0
            who,whom,hours/a,b,unknown/b,c,2/c,a,3/c,d,3                        | a-b b-c c-a c-d
            source,target/a,#N/A/a,b/c,#REF!                                    | a-b
            source,target,weight/a,b,1:30:00                                    | a-b:5400.0
            Name,Class,Friend 1,Friend 2/Ann,7a,Bo,Cy/Bo,7a,Ann,NA/Cy,7b,,      | Ann>Bo Ann>Cy Bo>Ann
            id,friend1,friend2/1,2,3/2,1,/3,1,2                                 | 1>2 1>3 2>1 3>1 3>2
            Timestamp,Your name,Who first?,Who next?/2024-01-01,Ann,Bo,Cy/2024-01-02,Bo,Ann,Cy/2024-01-03,Cy,Bo, | Ann>Bo Ann>Cy Bo>Ann Bo>Cy Cy>Bo
            a b c/b c/c d a/d                                                   | a-b a-c b-c c-d c-a
            from,to,weight/a,b; c,2/b,a;c,1/c,a,1                               | a-b:2.0 a-c:2.0 b-a:1.0 b-c:1.0 c-a:1.0
            `name,friends/a,"['b', 'c']"/b,['a']/c,[]`                          | a>b a>c b>a
            Name,Class,Friends/a,7,b;c/b,7,a;c/c,8,a;b                          | a>b a>c b>a b>c c>a c>b
            tail,relation,head/b,knows,a/c,knows,b                              | a-b b-c
            Friends,Name/b;c,a/a;c,b/a,c                                        | a>b a>c b>a b>c c>a
            id,friends/1,2 3/2,3/3,                                             | 1>2 1>3 2>3
            ID,Age,Q1_1,Q1_2,Q1_3/1,9,2,3,4/2,9,1,,/3,8,4,1,/4,9,,,             | 1>2 1>3 1>4 2>1 3>4 3>1
            1 2/2 3 4 5/3 4 5/4                                                 | 1-2 2-3 2-4 2-5 3-4 3-5
            `source,target/"Lee, Ann","Roe, Jo"/"Roe, Jo","Lee, Bo"`            | Lee, Ann-Roe, Jo Roe, Jo-Lee, Bo
            """)
    void readsOtherLayouts(String text, String expected) {
        assertThat(links(read(text.replace("N/A", "N_A").replace('/', '\n').replace("N_A", "N/A"))))
                .isEqualTo(expected);
    }

    @Test
    void showsTheTableIfNothingSettlesTheEnds() {
        String text = "who,club,city\nAnn,chess,Oslo\nBo,rowing,Rome\nAnn,judo,Bern\n";

        assertThatThrownBy(() -> read(text, ReadOptions.HEADER, "yes"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("column 2, \"club\": \"chess\", \"rowing\", \"judo\"\n")
                .hasMessageContaining("--source 1 --target 2");
    }

    @Test
    void saysWhichColumnsItTookAndWarnsOnlyOfDoubt() {
        Network sure = read("head,relation,tail,count\na,knows,b,2\nb,likes,c,1\n");
        Network doubtful = read(Filled.of(null, "L U V 1", 12, 40, false, 1).text());

        assertThat(sure.columns())
                .contains("from the column \"head\" to the column \"tail\", weighted by the column \"count\"");
        assertThat(sure.notes()).isEmpty();
        assertThat(read("a b 0.5\nb a 2\n").notes()).isEmpty();
        assertThat(notes(doubtful)).contains("column 2 and column 3, which is not certain");
        assertThat(doubtful.linkAttributes().names()).containsExactly("layer");
    }

    @Test
    void keepsWhatSurveysAndNeo4jSayOfTheNodes() {
        Network survey = read("Name,Class,Friend 1,Friend 2\nAnn,7a,Bo,\nBo,7b,Ann,\n");
        Network graph = read("_id,name,age,_start,_end\n1,Ann,31,,\n2,Bo,,,\n3,Cy,,,\n,,,1,2\n");

        assertThat(TextLoaderContract.ofNodes(survey, "Class")).containsExactly("7a", "7b");
        assertThat(TextLoaderContract.labels(graph)).containsExactly("Ann", "Bo", "Cy");
        assertThat(links(graph)).isEqualTo("1-2");
    }

    @Test
    void readsRowsOfNeighboursWhenTold() {
        assertThat(links(read("1 2 3\n2 3\n4\n", TableSettings.LAYOUT, "neighbours")))
                .isEqualTo("1-2 1-3 2-3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            9/1 2 3/2 3                                          | 1-2 1-3 2-3
            1,2,3/2,3/9                                          | 1-2 1-3 2-3
            1 2/2 {'weight': 2, 'a': 'b'}/3 {'weight': 1}/9 0    | 1-2:2.0 1-3:1.0
            """)
    void knowsTheAdjacencyListsOfNetworkx(String rows, String expected) {
        Network network = read("#prog.py\n# GMT Sun Jan  7 05:04:15 2024\n# \n" + rows.replace('/', '\n'));

        assertThat(links(network)).isEqualTo(expected);
        assertThat(network.nodeCount()).isEqualTo(4);
    }
}
