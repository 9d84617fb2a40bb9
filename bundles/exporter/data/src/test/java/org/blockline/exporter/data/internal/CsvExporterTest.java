package org.blockline.exporter.data.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.blockline.stage.Setting;
import org.junit.jupiter.api.Test;

class CsvExporterTest extends ExporterContract {
    private final Exporter exporter = new CsvExporter();

    @Override
    protected Exporter exporter() {
        return exporter;
    }

    @Test
    void writesARowForEachNode() throws IOException {
        NetworkBuilder builder = Graphs.numbered(4).link(1, 2).link(2, 3).label(1, "Smith, \"J\"");
        builder.nodeAttributes().set(2, "Community", Attributes.Type.TEXT, "old");

        assertThat(text(Results.detection(builder.build(), node -> node / 3)).lines())
                .containsExactly(
                        "node,label,community,confidence,position,boundary,also,input_Community",
                        "0,0,,0,4,false,,",
                        "1,\"Smith, \"\"J\"\"\",1,1,1,false,,",
                        "2,2,1,0.5,2,true,,old",
                        "3,3,2,0,3,true,,");
    }

    @Test
    void trackingHasAWindowColumnAndLastingIds() throws IOException {
        assertThat(text(Results.tracking()).lines())
                .hasSize(61)
                .startsWith("node,label,community,confidence,position,boundary,also,window,window_label")
                .contains("6,6,5,1,7,false,,2,20 to 30");
    }

    @Test
    void aBareNetworkIsItsLinksWithAnEdgeAmongArcsBothWays() throws IOException {
        Network network = Graphs.numbered(3)
                .directed(true)
                .link(0, 1, 2)
                .mutual(0)
                .link(1, 2, 0.5)
                .build();

        assertThat(text(Results.inspection(network))).isEqualTo("source,target,weight\n0,1,2\n1,2,0.5\n1,0,2\n");
    }

    @Test
    void aJudgedPartitionIsItsCommunities() throws IOException {
        assertThat(text(Results.assessment(Results.awkwardNames())).lines())
                .startsWith("community,size,inside,outside,conductance", "A,4,6,2," + 2.0 / 14);
    }

    @Test
    @SuppressWarnings("unchecked") // the guard is a flag
    void formulasAreGuardedUnlessThatIsTurnedOff() throws IOException {
        Network network = Network.builder()
                .link("=1+1", "-5")
                .link("'@a", "'b")
                .link("-x", "+1")
                .build();
        List<String> warnings = new ArrayList<>();
        Context context = Context.defaults().withListener(new Listener() {
            @Override
            public void warning(String message) {
                warnings.add(message);
            }
        });
        Setting<Boolean> guard = (Setting<Boolean>) exporter.settings().get(0);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(Results.inspection(network), out, context);
        exporter.write(Results.inspection(network), out, context.with(guard, false));

        assertThat(out.toString(StandardCharsets.UTF_8))
                .isEqualTo("source,target\n'=1+1,-5\n''@a,'b\n'-x,'+1\nsource,target\n=1+1,-5\n'@a,'b\n-x,+1\n");
        assertThat(warnings).singleElement().asString().contains("=1+1", "--set csv.guard=false");
    }

    @Test
    void theRolesFollowTheReleasedColumns() throws IOException {
        List<String> lines = text(Portraits.steered()).lines().toList();
        assertThat(lines.get(0))
                .isEqualTo(
                        "node,label,community,confidence,position,boundary,also,participation,hub_z,stayed,community_name");
        assertThat(lines.get(4)).startsWith("3,3,7,").endsWith(",0.375,-0.25,0.8,'=<b>Reds");
    }
}
