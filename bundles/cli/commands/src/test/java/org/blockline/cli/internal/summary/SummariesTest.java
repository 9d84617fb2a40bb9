package org.blockline.cli.internal.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.result.Detection;
import org.junit.jupiter.api.Test;

class SummariesTest {
    @Test
    void givesTheAnswerAndItsFigures() {
        Network network = Network.builder()
                .name("two.csv")
                .link("a", "hub")
                .link("b", "hub")
                .link("c", "hub")
                .link("b", "c")
                .link("a", "x")
                .link("x", "y")
                .build();

        // Modularity: 5/6 - (9/12)^2 - (3/12)^2.
        assertThat(DetectionSummary.of(Results.detection(network, node -> node / 4), false, 100))
                .startsWith("two.csv: 6 nodes, 6 links\n\n2 communities. The evidence ")
                .contains(
                        "WQ                  0.5000 in file order, 0.2500 after ordering",
                        "Modularity          0.2083");
    }

    @Test
    void givesEachStageItsOwnCredit() {
        Detection detection = Results.overruled(Results.detection(Graphs.ringOfCliques(4, 5), node -> node / 5));
        assertThat(DetectionSummary.of(detection, false, 100))
                .contains(
                        "4 communities. The evidence is strong. Too faint to tell.",
                        "0.5000 in file order, 0.4000 after ordering, 0.2500 regrouped by community",
                        "strict overruled 6 nodes (2 communities fewer)");
    }

    @Test
    void staysShortForThousandsOfCommunities() {
        Detection detection = Results.detection(Graphs.ringOfCliques(4000, 3), node -> node / 3);
        String summary = DetectionSummary.of(detection, false, 80);
        assertThat(summary).contains("4,000 communities", "and 3,990 more, of 3 nodes");
        assertThat(summary.lines().count()).isLessThan(25);
    }

    @Test
    void saysSoIfThereAreNoLinks() {
        Detection detection = Results.detection(Graphs.numbered(1).build(), node -> 0);
        assertThat(DetectionSummary.of(detection, false, 80))
                .endsWith("1 node, 0 links\n\nNo communities: the network has no links.\n");
        assertThat(BlockPicture.of(detection, true)).isEmpty();
    }

    @Test
    void namesCannotSteerTheTerminal() {
        Network network = Network.builder()
                .name("\u001b]0;x\u0007")
                .link("\u001b[2J\r", "a\nb\u009b\u202e")
                .build();
        Detection detection = Results.detection(network, node -> 0);
        assertThat(DetectionSummary.of(detection, false, 80)
                        + Summaries.of(detection.arrangement(), 80)
                        + Summaries.of(detection.arrangement().input(), 80))
                .contains("?[2J?, a b??")
                .doesNotContain("\u001b", "\u0007", "\r");
    }

    @Test
    void listsTheChangesBetweenWindows() {
        assertThat(TrackingSummary.of(Results.tracking(), 100))
                .startsWith("3 windows, with 5 communities in all: 1 merge and 1 split.")
                .endsWith("  1  #1 and #2 merge into #1\n  2  #1 splits into #1 and #5\n");
    }

    @Test
    void drawsATwoModeNetworkAsARectangle() {
        NetworkBuilder builder = Network.builder();
        for (String link : List.of("ax", "ay", "bz")) {
            builder.link(builder.node(link.substring(0, 1)), builder.secondModeNode(link.substring(1)));
        }
        assertThat(BlockPicture.of(Results.detection(builder.build(), node -> node / 3), false)
                        .lines())
                .containsExactly("  ┌──────┐", "  │████  │", "  │    ██│", "  └──────┘", "");
    }

    @Test
    void drawsAnArcOnOneSideOfTheDiagonal() {
        Network network = Network.builder().directed(true).link("a", "b").build();
        assertThat(BlockPicture.of(Results.detection(network, node -> 0), false))
                .contains("│  ██│\n  │    │");
    }

    @Property(seed = "7")
    void drawsEveryKindOfNetwork(
            @ForAll @IntRange(min = 2, max = 90) int nodes, @ForAll long seed, @ForAll boolean colour) {
        Detection detection = Results.detection(Graphs.anyKind(nodes, 2 * nodes, seed), node -> node % 7);
        assertThat(BlockPicture.of(detection, colour).lines().count()).isLessThanOrEqualTo(21);
    }

    @Test
    void listsTheCommunitiesByTheirNumbersWithNamesAndLeaders() {
        assertThat(DetectionSummary.of(Portraits.steered(), false, 100))
                .contains("""
                          community  size  stability  name      leading members
                                  2     4       0.65  Green     7, 4
                                  5     4       0.40            11, 8
                                  7     4       0.90  =<b>Reds  3, 0
                        """)
                .contains("1 of 3 communities reached 0.75", "Hubs                0\n", "Bridges             3\n");
    }
}
