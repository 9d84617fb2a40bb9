package org.blockline.exporter.picture.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.blockline.contracts.ExporterContract;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Portraits;
import org.blockline.contracts.Results;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Workers;
import org.blockline.result.Comparison;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class SvgExporterTest extends ExporterContract {
    private final Detection ring = Results.detection(Graphs.ringOfCliques(6, 5), node -> node / 5);

    @Override
    protected Exporter exporter() {
        return new SvgExporter();
    }

    private Document draw(Result result, Context context) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter().write(result, out, context);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
    }

    private List<String> texts(Result result, Context context) throws Exception {
        NodeList texts = draw(result, context).getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(i -> texts.item(i).getTextContent())
                .toList();
    }

    @Test
    void aComparisonShowsMeansAndOwnsUpToFailuresAndOverrulings() throws Exception {
        record Row(String network, String method, List<Double> all, boolean overruled) implements Comparison.Row {
            @Override
            public List<Double> values(String measure) {
                return all;
            }
        }
        List<Row> rows = List.of(
                new Row("<a>", "x", List.of(0.2, 0.4), true),
                new Row("<a>", "y", List.of(0.9, 0.9), false),
                new Row("b", "x", List.of(0.5, 0.5), false),
                new Row("b", "y", List.of(), false));

        assertThat(texts(Comparison.of(List.of("AMI"), Set.of("AMI"), rows, List.of()), Context.defaults()))
                .startsWith("2 methods on 2 networks")
                .containsSequence("Mean over the networks", "x *", "y", "failed", "0.4", "<a>")
                .containsSequence("<a>", "x *", "y", "0.3", "0.9", "b", "x", "y", "failed", "0.5");
    }

    private List<String> titles(Result result, String panels) throws Exception {
        Context context = Context.defaults()
                .with(FigureExporter.PANELS, FigureExporter.PANELS.parse(panels).orElseThrow());
        return texts(result, context).stream()
                .filter(text -> text.matches("\\([a-e]\\) .*"))
                .toList();
    }

    @Test
    void hasThePapersPanelsWithTheirFiguresAndALegend() throws Exception {
        Detection paper = Samples.filteredAndJudged(ring);
        assertThat(titles(paper, "all"))
                .containsExactly(
                        "(a) File order",
                        "(b) Block model",
                        "(c) Strong block model",
                        "(d) Profile along the diagonal",
                        "(e) Network");
        assertThat(texts(paper, Context.defaults()))
                .contains(
                        "WQ = 0.5000", "WQ = 0.2500", "after AO (threshold 0.7)", "fuzzy boundary", "known", "<even>");
    }

    @Test
    void eachKindOfResultHasItsOwnPanels() throws Exception {
        assertThat(titles(ring, "all")).hasSize(4).noneMatch(title -> title.contains("Strong"));
        assertThat(titles(ring.arrangement(), "all")).containsExactly("(a) File order", "(b) Block model");
        assertThat(texts(Results.tracking(), Context.defaults()))
                .contains("0 births, 0 deaths, 1 merge, 1 split", "10 to 20", "5");
    }

    @Test
    void aSettingPicksPanels() throws Exception {
        assertThat(titles(ring, "Network, block,block")).containsExactly("(a) Block model", "(b) Network");
        assertThat(FigureExporter.PANELS.parse("block,netwrok")).isEmpty();
        assertThatThrownBy(() -> titles(ring, "strong"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--preset paper");
    }

    @Test
    void namesStayText() throws Exception {
        Network network =
                Network.builder().link("</text><script>", "bell\u0007 \uD800").build();
        Detection detection = Results.detection(network, node -> 0);
        assertThat(draw(detection, Context.defaults())
                        .getElementsByTagName("script")
                        .getLength())
                .isZero();
        assertThat(texts(detection, Context.defaults())).contains("</text><script>", "bell\uFFFD \uFFFD");
    }

    @Test
    void aLargeNetworkIsBinnedAndDrawnAsItsCommunitiesTheSameOnAnyThreads() throws Exception {
        Detection large = Results.detection(Graphs.ringOfCliques(400, 6), node -> node / 6);
        assertThat(texts(large, Context.defaults()))
                .contains("(c) Communities and their links", "30 rows")
                .anyMatch(text -> text.startsWith("link density"));
        ByteArrayOutputStream parallel = new ByteArrayOutputStream();
        exporter().write(large, parallel, Context.defaults().withWorkers(Workers.of(3, () -> false)));
        assertThat(parallel.toByteArray()).isEqualTo(bytes(large));
    }

    @Test
    void theLegendNamesTheCommunities() throws IOException {
        assertThat(text(Portraits.steered()))
                .containsSubsequence("2: Green", "7: =&lt;b&gt;Reds", "gap between communities");
    }

    @Test
    void anAttributeColoursTheNodesAndHasAKey() throws Exception {
        Attributes.Builder sides = Attributes.builder();
        IntStream.range(0, 30)
                .forEach(node -> sides.set(node, "side", Attributes.Type.TEXT, node < 7 ? "left" : "right"));
        Network network = ring.network()
                .withNodeData(
                        IntStream.range(0, 30).mapToObj(ring.network()::label).toList(), sides.build());
        Detection found = Results.detection(network, node -> node / 5);
        Context bySide = Context.defaults().with(FigureExporter.COLOUR, "side");
        NodeList discs = draw(found, bySide).getElementsByTagName("circle");
        List<String> fills = IntStream.range(0, discs.getLength())
                .mapToObj(i -> discs.item(i)
                        .getAttributes()
                        .getNamedItem("fill")
                        .getNodeValue()
                        .toUpperCase(Locale.ROOT))
                .toList();
        assertThat(fills).filteredOn("#0077BB"::equals).hasSize(7);
        assertThat(fills).filteredOn("#EECC00"::equals).hasSize(23);
        assertThat(texts(found, bySide)).contains("side").containsSequence("side:", "left", "right");
        assertThat(texts(found.arrangement(), bySide)).contains("side", "left");
        assertThatThrownBy(() -> draw(found, Context.defaults().with(FigureExporter.COLOUR, "Side")))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("They have \"side\".");
    }

    @Test
    void theAxesHaveTheNamesOfTheModes() throws Exception {
        Network visits = Graphs.numbered(3)
                .link(0, 2)
                .link(1, 2)
                .secondMode(2)
                .modeNames("guest", "party")
                .build();
        assertThat(texts(Results.detection(visits, node -> 0), Context.defaults()))
                .contains("“guest” node", "“party” node", "squares are “party” nodes");
    }
}
