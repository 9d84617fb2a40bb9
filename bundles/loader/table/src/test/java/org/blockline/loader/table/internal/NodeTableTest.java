package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.Sources;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NodeTableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Id,Label,Team/7,Ann,red/007,,blue              | 7 is Ann, Team=red/007 is 007, Team=blue
            team;NAME;id/red;Ann;1/red;Bo;2                | 1 is Ann, team=red/2 is Bo, team=red
            People/,name,team/0,Ann,red/1,Bo,red           | Ann is Ann, team=red/Bo is Bo, team=red
            "x"/"Ann" 1/"Bo" 1/"Cy" 2                      | Ann is Ann, column2=1/Bo is Bo, column2=1/Cy is Cy, column2=2
            0 Theory/1 Rule_Learning                       | 0 is 0, column2=Theory/1 is 1, column2=Rule_Learning
            0 5 6 7/1 5/2 6                                | 0 is 0, column2=5, column3=6, column4=7/1 is 1, column2=5, column3=, column4=/2 is 2, column2=6, column3=, column4=
            Ann,red/Bo,red/Ann,blue                        | Ann is Ann, column2=red/Bo is Bo, column2=red
            student,house/Ann,red/Bo,red                   | Ann is Ann, house=red/Bo is Bo, house=red
            node,community,mode/'=1,1,1/'=1,2,2            | =1 is =1, community=1, mode=1/=1 is =1, mode 2, community=2, mode=2
            cluster,gene/1,TP53/1,MYC                      | TP53 is TP53, cluster=1/MYC is MYC, cluster=1
            3/3/1                                          | 1 is 1, group by position=3/2 is 2, group by position=3/3 is 3, group by position=1
            """)
    void readsIdsLabelsAndAttributes(String text, String expected) throws IOException {
        Network table = new TableLoader().loadNodes(Sources.of("nodes", text.replace('/', '\n')), Context.defaults());
        assertThat(LoaderContract.listing(table).stream().skip(1)).containsExactly(expected.split("/"));
    }
}
