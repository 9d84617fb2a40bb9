package org.blockline.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.blockline.contracts.TextLoaderContract.labels;
import static org.blockline.contracts.TextLoaderContract.links;
import static org.blockline.contracts.TextLoaderContract.ofLinks;
import static org.blockline.contracts.TextLoaderContract.ofNodes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.contracts.Sources;
import org.blockline.exporter.Exporter;
import org.blockline.exporter.data.internal.CsvExporter;
import org.blockline.exporter.data.internal.CytoscapeExporter;
import org.blockline.exporter.data.internal.EdgeListExporter;
import org.blockline.exporter.data.internal.GexfExporter;
import org.blockline.exporter.data.internal.GmlExporter;
import org.blockline.exporter.data.internal.GraphmlExporter;
import org.blockline.exporter.data.internal.JsonExporter;
import org.blockline.exporter.data.internal.MatrixMarketExporter;
import org.blockline.exporter.data.internal.TsvExporter;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.json.internal.JsonLoader;
import org.blockline.loader.table.internal.TableLoader;
import org.blockline.loader.text.internal.DlLoader;
import org.blockline.loader.text.internal.DotLoader;
import org.blockline.loader.text.internal.GdfLoader;
import org.blockline.loader.text.internal.GmlLoader;
import org.blockline.loader.text.internal.LglLoader;
import org.blockline.loader.text.internal.MatrixMarketLoader;
import org.blockline.loader.text.internal.MetisLoader;
import org.blockline.loader.text.internal.PajekLoader;
import org.blockline.loader.text.internal.SifLoader;
import org.blockline.loader.text.internal.TgfLoader;
import org.blockline.loader.xml.internal.GexfLoader;
import org.blockline.loader.xml.internal.GraphmlLoader;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What is written comes back the same, in each format. */
class RoundTripTest {
    private static final Map<Exporter, GraphLoader> KEEP_EVERYTHING = Map.of(
            new GraphmlExporter(), new GraphmlLoader(),
            new GexfExporter(), new GexfLoader(),
            new GmlExporter(), new GmlLoader(),
            new CytoscapeExporter(), new JsonLoader());

    private static Source written(Exporter exporter, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(result, out, Context.defaults());
        return Sources.of("file." + exporter.suffixes().get(0), out.toByteArray());
    }

    private static Network read(GraphLoader loader, Source source) throws IOException {
        assertThat(loader.recognize(source)).isNotEqualTo(GraphLoader.Match.NO);
        return loader.load(source, Context.defaults());
    }

    /** The cells of the adjacency matrix, in the file's own unit and to five digits. */
    private static List<String> cells(Network network) {
        Graph graph = Graph.of(network);
        List<String> cells = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                double weight = graph.outWeight(slot) * graph.weightUnit();
                cells.add(String.format(Locale.ROOT, "%d %d %.4e", node, graph.neighbour(slot), weight));
            }
        }
        return cells;
    }

    /** Any kind of network, with awkward labels and attributes of every type. */
    private static Network described(long seed) {
        Network bare = Graphs.anyKind(12, 30, seed);
        NetworkBuilder network = Graphs.numbered(12).directed(bare.directed());
        List<String> names = new ArrayList<>(Results.AWKWARD_NAMES);
        Collections.shuffle(names, new Random(seed));
        for (int node = 0; node < 12; node++) {
            network.label(node, names.get(node))
                    .nodeAttributes()
                    .set(node, "text", Attributes.Type.TEXT, names.get(11 - node))
                    .set(node, "value", Attributes.Type.INTEGER, Integer.toString(node - 3))
                    .set(node, "real", Attributes.Type.REAL, Double.toString(1e-9 / (node + 1)))
                    .set(node, "community", Attributes.Type.TEXT, "old");
        }
        for (int record = 0; record < bare.recordCount(); record++) {
            if (bare.weighted()) {
                network.link(bare.source(record), bare.target(record), bare.weight(record) / 7);
            } else {
                network.link(bare.source(record), bare.target(record));
            }
            network.linkAttributes().set(record, "kind", Attributes.Type.TEXT, names.get(record % 12));
        }
        return network.build();
    }

    @Property(seed = "1", tries = 25)
    void networkFormatsKeepTheInputAndAddWhatWasFound(@ForAll long seed) throws IOException {
        Network network = described(seed);
        Detection detection = Results.detection(network, node -> node / 4);
        for (Map.Entry<Exporter, GraphLoader> format : KEEP_EVERYTHING.entrySet()) {
            Network back = read(format.getValue(), written(format.getKey(), detection));

            assertThat(links(back)).isEqualTo(links(network));
            assertThat(labels(back)).isEqualTo(labels(network));
            assertThat(ofLinks(back, "kind")).isEqualTo(ofLinks(network, "kind"));
            for (String name : List.of("text", "value", "real")) {
                assertThat(ofNodes(back, name)).isEqualTo(ofNodes(network, name));
                assertThat(back.nodeAttributes().type(name))
                        .isEqualTo(network.nodeAttributes().type(name));
            }
            assertThat(ofNodes(back, "input_community")).containsOnly("old");
            assertThat(ofNodes(back, "community")).isEqualTo(communities(detection));
        }
    }

    private static List<String> communities(Detection detection) {
        return Arrays.stream(detection.communities().partition().toArray())
                .mapToObj(community -> community == Partition.NONE ? "" : Integer.toString(community + 1))
                .toList();
    }

    @Property(seed = "2", tries = 50)
    void theMatrixComesBack(@ForAll long seed) throws IOException {
        Network network = Graphs.anyKind(12, 30, seed);
        Network back = read(new MatrixMarketLoader(), written(new MatrixMarketExporter(), Results.inspection(network)));

        assertThat(cells(back)).isEqualTo(cells(network));
        assertThat(back.twoMode()).isEqualTo(network.twoMode());
    }

    @Property(seed = "3", tries = 50)
    void formatsThatAreOnlyReadComeBack(@ForAll long seed) throws IOException {
        Network network = Graphs.anyKind(12, 30, seed);
        Network plain = network.withDirection(false).withoutWeights();

        assertThat(links(read(new PajekLoader(), Spellings.pajek(network)))).isEqualTo(links(fromOne(network)));
        assertThat(links(read(new DotLoader(), Spellings.dot(network)))).isEqualTo(links(network));
        assertThat(links(read(new JsonLoader(), Spellings.nodeLink(network)))).isEqualTo(links(network));
        assertThat(links(read(new SifLoader(), Spellings.sif(plain)))).isEqualTo(links(plain));
        assertThat(cells(read(new MetisLoader(), Spellings.metis(plain)))).isEqualTo(cells(plain));
        assertThat(links(read(new GdfLoader(), Spellings.gdf(network)))).isEqualTo(links(network));
        assertThat(links(read(new TgfLoader(), Spellings.tgf(plain)))).isEqualTo(links(plain));
        assertThat(links(read(new LglLoader(), Spellings.lgl(network)))).isEqualTo(links(network.withDirection(false)));
        assertThat(links(read(new TableLoader(), Spellings.adjacencyList(plain))))
                .isEqualTo(links(plain));
        assertThat(cells(read(new DlLoader(), Spellings.dl(network)))).isEqualTo(cells(network));
    }

    private static Network fromOne(Network network) {
        int[] records = IntStream.range(0, network.recordCount()).toArray();
        return Network.builder()
                .nodes(network.nodeCount(), node -> Integer.toString(node + 1))
                .directed(network.directed())
                .links(
                        Arrays.stream(records).map(network::source).toArray(),
                        Arrays.stream(records).map(network::target).toArray(),
                        network.weighted()
                                ? Arrays.stream(records)
                                        .mapToDouble(network::weight)
                                        .toArray()
                                : null)
                .build();
    }

    @Test
    void footballIsTheSameNetworkInEveryFormat() throws IOException {
        Path file = Path.of(System.getProperty("blockline.root"), "examples", "football.gml");
        Network football = read(new GmlLoader(), Sources.of("football.gml", Files.readAllBytes(file)));
        List<Network> copies = new ArrayList<>(List.of(
                read(new PajekLoader(), Spellings.pajek(football)),
                read(new DotLoader(), Spellings.dot(football)),
                read(new JsonLoader(), Spellings.nodeLink(football)),
                read(new SifLoader(), Spellings.sif(football)),
                read(new MetisLoader(), Spellings.metis(football)),
                read(new MatrixMarketLoader(), written(new MatrixMarketExporter(), Results.inspection(football)))));
        for (Map.Entry<Exporter, GraphLoader> format : KEEP_EVERYTHING.entrySet()) {
            copies.add(read(format.getValue(), written(format.getKey(), Results.inspection(football))));
        }

        assertThat(cells(football)).hasSize(2 * 613);
        assertThat(copies)
                .hasSize(10)
                .allSatisfy(copy -> assertThat(cells(copy)).isEqualTo(cells(football)));
    }

    @Test
    void awkwardIdsSurviveEveryFormatThatNamesNodes() throws IOException {
        Detection detection = Results.awkwardNames();
        Inspection input = detection.arrangement().input();
        for (Map.Entry<Exporter, GraphLoader> format : KEEP_EVERYTHING.entrySet()) {
            Network back = read(format.getValue(), written(format.getKey(), detection));
            assertThat(format.getKey() instanceof GmlExporter ? ofNodes(back, "original_id") : ids(back))
                    .isEqualTo(ids(input.network()));
        }
        for (Exporter exporter : List.of(new CsvExporter(), new TsvExporter(), new EdgeListExporter())) {
            assertThat(links(read(new TableLoader(), written(exporter, input))))
                    .as(exporter.id())
                    .isEqualTo(links(input.network()));
        }
        for (Exporter exporter : List.of(new CsvExporter(), new TsvExporter(), new JsonExporter())) {
            GraphLoader loader = exporter instanceof JsonExporter ? new JsonLoader() : new TableLoader();
            Network back = loader.loadNodes(written(exporter, detection), Context.defaults());
            assertThat(ids(back)).as(exporter.id()).isEqualTo(ids(input.network()));
            assertThat(ofNodes(back, "community")).isEqualTo(communities(detection));
        }
    }

    private static List<String> ids(Network network) {
        return IntStream.range(0, network.nodeCount()).mapToObj(network::id).toList();
    }
}
