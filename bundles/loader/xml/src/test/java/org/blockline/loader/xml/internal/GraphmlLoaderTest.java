package org.blockline.loader.xml.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.blockline.contracts.Sources;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphmlLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new GraphmlLoader();
    }

    @Override
    protected String sampleText() {
        return """

                <?xml version="1.0" encoding="UTF-8"?>
                <!-- A comment -->
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
                  <key id="k" for="node" attr.name="kept" attr.type="boolean"><default>1</default></key>
                  <key id="k" for="edge" attr.name="Weight" attr.type="double"><default>3</default></key>
                  <key id="g" for="node" yfiles.type="nodegraphics"/>
                  <graph edgedefault="undirected">
                    <edge source="a" target="b::c" directed="true"><data key="k"> 0.5 </data></edge>
                    <node id="a"><data key="late"><![CDATA[Zoë <1>]]></data><data key="k">False</data></node>
                    <node id="b">
                      <data key="g"><y:ShapeNode><y:NodeLabel>Bee<y:LabelModel/></y:NodeLabel></y:ShapeNode></data>
                      <graph><node id="b::c"/><edge source="b" target="a"/></graph>
                    </node>
                    <hyperedge><endpoint node="a"/></hyperedge>
                  </graph>
                  <key id="late" for="node" attr.name="name" attr.type="string"/>
                </graphml>
                """;
    }

    @Test
    void readsTheDialectsOfSeveralWriters() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Zoë <1>", "Bee", "b::c");
        assertThat(links(network)).isEqualTo("a>b::c:0.5 b-a:3.0");
        assertThat(ofNodes(network, "kept")).containsExactly("false", "true", "true");
        assertThat(String.join(" ", network.notes())).contains("Nested graphs", "1 hyperedge was left out");
    }

    @Test
    void followsTheDeclaredEncodingUnlessTheBytesBelieIt() throws IOException {
        String text = "<?xml version='1.0' encoding='%s'?><graphml><graph><node id='Жук'/></graph></graphml>";
        byte[] cyrillic = text.formatted("windows-1251").getBytes(Charset.forName("windows-1251"));

        assertThat(loader().load(Sources.of("file", cyrillic), Context.defaults())
                        .id(0))
                .isEqualTo("Жук");
        assertThat(read(text.formatted("windows-1251")).id(0)).isEqualTo("Жук");
        assertThat(read(text.formatted("utf-16")).id(0)).isEqualTo("Жук");
    }

    @Test
    void readsNoDtdAndNoEntity(@TempDir Path folder) throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY e 'leak'><!ATTLIST node id CDATA 'leak'>");
        String external = "<!DOCTYPE graphml SYSTEM '" + dtd.toUri() + "'>\n<graphml><graph>%s</graph></graphml>";

        assertThat(labels(read(external.formatted("<node id='a'/>")))).containsExactly("a");
        assertRefused(external.formatted("<node/>"), 2, "has no id");
        assertRefused(external.formatted("<node id='a'><data key='label'>&e;</data></node>"), 2, "\"e\"");
        assertRefused(external.formatted("<node id='a&e;'/>"), 2, "\"e\"");
        assertRefused("<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + dtd.toUri() + "'>]><graphml/>", 1, "never read");
    }

    @Test
    void refusesWhatIsBroken() {
        String start = "\n<graphml><graph>\n<node id='a'/>";

        assertRefused(start + "<edge source='a' target='b'/></graph></graphml>", 3, "does not declare");
        assertRefused(start + "<edge source='a'/></graph></graphml>", 3, "no target");
        assertRefused(start + "</graph>", 3, "cut off");
        assertRefused(start + "</graph></graphml><graphml/>", 3, "not well-formed");
        assertRefused(start + "<a>".repeat(100_000), 3, "limit");
        assertRefused("<html/>", 1, "root element");
    }
}
