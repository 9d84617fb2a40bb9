package org.blockline.pipeline.engine.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blockline.contracts.Graphs;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Groups;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class CommunityLinesTest {
    private static final Network NETWORK =
            Graphs.numbered(6).label(4, "New York").label(5, "San Jose").build();

    private static Optional<Partition> read(String text) throws IOException {
        Context context = Context.defaults();
        try (Content content =
                Content.of("test", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), 1 << 20, context)) {
            return CommunityLines.read(NETWORK, content, context).map(Groups::partition);
        }
    }

    @Test
    void readsMclsLabelsBetweenTabs() throws IOException {
        assertThat(read("0\t1\tNew York\r\n2\t3\r\nSan Jose\r\n")).contains(Partition.fromLabels(0, 0, 1, 1, 0, 2));
    }

    @Test
    void ofSnapsOverlappingCommunitiesTheFirstCounts() throws IOException {
        assertThat(read("# two\n0 1 2\n2 3 4\n")).contains(Partition.fromLabels(0, 0, 0, 1, 1, Partition.NONE));
    }

    @Test
    void aTableOfNodesIsLeftToTheLoaders() throws IOException {
        assertThat(read("0 1\n2 3\n")).isEmpty();
        assertThat(read("0 1\n1 1 2\n2 2\n3 2\n")).as("with further groups").isEmpty();
        assertThat(read("node group size\n0 1 2\n3 4 5\n")).as("with a header").isEmpty();
        assertThat(read("0 a x\n1 b y\n")).as("of names").isEmpty();
    }
}
