package org.blockline.loader.xml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class GexfLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new GexfLoader();
    }

    @Override
    protected String sampleText() {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <gexf xmlns="http://gexf.net/1.3" version="1.3">
                  <graph defaultedgetype="directed" mode="dynamic">
                    <attributes class="node">
                      <attribute id="0" title="Class" type="integer"><default>9</default></attribute>
                    </attributes>
                    <attributes class="edge"><attribute id="weight" title="Weight" type="float"/></attributes>
                    <nodes>
                      <node id="a" label="Ann">
                        <attvalues><attvalue for="0" value="1"/></attvalues><viz:position x="1.5" y="2"/>
                        <nodes><node id="b"/></nodes>
                      </node>
                    </nodes>
                    <edges>
                      <edge source="a" target="b" weight="2"><spells><spell start="1" end="2"/><spell start="5"/></spells></edge>
                      <edge source="b" target="a" type="mutual" timestamps="&lt;[3, 4]&gt;"/>
                      <edge source="b" target="b">
                        <attvalues>
                          <attvalue for="weight" value="6" timestamp="7"/><attvalue for="weight" value="8" timestamp="9"/>
                        </attvalues>
                      </edge>
                    </edges>
                  </graph>
                </gexf>
                """;
    }

    @Test
    void eachEdgeIsOneRecord() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Ann", "b");
        assertThat(ofNodes(network, "Class")).containsExactly("1", "9");
        assertThat(ofNodes(network, "x")).containsExactly("1.5", "");
        assertThat(links(network)).isEqualTo("a>b:2.0 b-a:1.0 b>b:6.0");
        assertThat(network.notes()).anyMatch(note -> note.contains("changes over time"));
    }

    @Test
    void eachMomentIsOneRecordWhenTracking() throws IOException {
        Network network = read(sampleText(), Context.defaults().with(ReadOptions.TIMED, true));

        assertThat(links(network)).isEqualTo("a>b:2.0 a>b:2.0 b-a:1.0 b-a:1.0 b>b:6.0 b>b:8.0");
        assertThat(ofLinks(network, "time")).containsExactly("1", "5", "3", "4", "7", "9");
    }

    @Test
    void refusesALinkToNowhere() {
        assertRefused("<gexf><graph><edges>\n<edge source='a' target='b'/></edges></graph></gexf>", 2, "\"a\"");
    }

    @Test
    void aSliceGivesItsTimeToItsEdges() throws IOException {
        String text = "<gexf><graph mode='slice' timestamp='2007'><nodes><node id='a'/></nodes><edges>"
                + "<edge source='a' target='a'/><edge source='a' target='a' intervals='&lt;[-Infinity, 2]; [3, 4]>'/>"
                + "</edges></graph></gexf>";

        assertThat(ofLinks(read(text, Context.defaults().with(ReadOptions.TIMED, true)), "time"))
                .containsExactly("2007", "", "3");
    }
}
