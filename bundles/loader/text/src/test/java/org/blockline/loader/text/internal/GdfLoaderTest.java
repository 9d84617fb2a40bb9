package org.blockline.loader.text.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.blockline.contracts.TextLoaderContract;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Network;
import org.junit.jupiter.api.Test;

class GdfLoaderTest extends TextLoaderContract {
    @Override
    protected GraphLoader loader() {
        return new GdfLoader();
    }

    @Override
    protected String sampleText() {
        return """
                nodedef> name VARCHAR,label VARCHAR(32),Modularity Class INTEGER default 9,color
                a,"Lee, ""Ann""\",1,'114,116,177'
                b,O'Brien
                c, 'it\\'s', 2,
                edgedef>node1 VARCHAR,node2 VARCHAR, weight DOUBLE,directed BOOLEAN
                a,b,1.5,true
                'b',c,2,false
                """;
    }

    @Test
    void readsTypesDefaultsAndBothKindsOfQuote() throws IOException {
        Network network = read(sampleText());

        assertThat(labels(network)).containsExactly("Lee, \"Ann\"", "O'Brien", "it's");
        assertThat(ofNodes(network, "Modularity Class")).containsExactly("1", "9", "2");
        assertThat(ofNodes(network, "color")).containsExactly("114,116,177", "", "");
        assertThat(links(network)).isEqualTo("a>b:1.5 b-c:2.0");
    }

    @Test
    void linksMayStandAlone() throws IOException {
        assertThat(links(read("edgedef>node1,node2\na,b"))).isEqualTo("a-b");
    }

    @Test
    void refusesWhatIsBroken() {
        assertRefused("nodedef>name\na,b", 2, "2 values for 1 columns");
        assertRefused("nodedef>name\na\nedgedef>node1,node2\na", 4, "cut off");
        assertRefused("nodedef>name\na\nedgedef>node1,node2\na,b", 4, "does not declare");
    }
}
