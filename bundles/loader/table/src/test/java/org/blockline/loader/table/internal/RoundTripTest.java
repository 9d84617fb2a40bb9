package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.LoaderContract;
import org.blockline.contracts.Results;
import org.blockline.contracts.Sources;
import org.blockline.loader.ReadOptions;
import org.blockline.loader.Source;
import org.blockline.loader.support.table.TableSettings;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class RoundTripTest {
    private interface Form {
        String of(Network network);
    }

    private static String rows(String head, Network network, BiFunction<Integer, List<String>, String> row) {
        StringBuilder text = new StringBuilder(head);
        for (int record = 0; record < network.recordCount(); record++) {
            List<String> ends = List.of(network.id(network.source(record)), network.id(network.target(record)));
            text.append(row.apply(record, ends)).append('\n');
        }
        return text.toString();
    }

    private static String joined(String head, String separator, Network network) {
        return rows(head, network, (record, ends) -> String.join(separator, ends));
    }

    private static String matrix(String corner, String separator, String zero, Network network) {
        Set<List<Integer>> linked = new HashSet<>();
        for (int record = 0; record < network.recordCount(); record++) {
            linked.add(List.of(network.source(record), network.target(record)));
            linked.add(List.of(network.target(record), network.source(record)));
        }
        StringBuilder text = new StringBuilder(corner);
        text.append(
                IntStream.range(0, network.nodeCount()).mapToObj(network::id).collect(Collectors.joining(separator)));
        for (int row = 0; row < network.nodeCount(); row++) {
            text.append('\n').append(network.id(row));
            for (int column = 0; column < network.nodeCount(); column++) {
                text.append(separator).append(linked.contains(List.of(row, column)) ? "1" : zero);
            }
        }
        return text.toString();
    }

    private static final List<Form> FORMS = List.of(
            network -> joined("", " ", network),
            network -> joined("", ",", network),
            network -> joined("Games of the season\n\nHome;Away\n", ";", network),
            network -> joined("# Undirected graph\n# FromNodeId\tToNodeId\n", "\t", network),
            network ->
                    rows("% sym unweighted\n", network, (i, ends) -> String.join(" ", ends) + " 1 " + (970000000 + i)),
            network -> rows("", network, (i, ends) -> String.join(" ", ends) + " {'weight': 2}"),
            network -> rows(",TARGET,Source\r", network, (i, ends) -> i + "," + ends.get(1) + "," + ends.get(0) + "\r"),
            network -> rows("from;to;weight\n", network, (i, ends) -> String.join(";", ends) + ";0,5"),
            network -> rows("\"V1\" \"V2\"\n", network, (i, ends) -> "\"" + (i + 1) + "\" " + String.join(" ", ends)),
            network -> rows(
                    "Source,Target,Type,Id,Label,Weight\n",
                    network,
                    (i, ends) -> String.join(",", ends) + ",Undirected," + i + ",,1.0"),
            network -> matrix(",", ",", "0.0", network),
            network -> matrix("team\t", "\t", "", network),
            network -> matrix("", " ", "0", network));

    private static Network football(boolean byName) throws IOException {
        String gml = Files.readString(Path.of(System.getProperty("blockline.root"), "examples", "football.gml"));
        List<String> names = Pattern.compile("label \"(.*?)\"")
                .matcher(gml)
                .results()
                .map(match -> match.group(1).replace("&amp;", "&"))
                .toList();
        UnaryOperator<String> id = number -> byName ? names.get(Integer.parseInt(number)) : number;
        NetworkBuilder network = Network.builder();
        Pattern.compile("source (\\d+)\\s+target (\\d+)")
                .matcher(gml)
                .results()
                .forEach(match -> network.link(id.apply(match.group(1)), id.apply(match.group(2))));
        return network.build();
    }

    /** All that the stages get to see, and the ids. */
    private static List<String> structure(Network network) {
        Graph graph = Graph.of(network);
        List<String> structure = new ArrayList<>(List.of(graph.directed() + " " + graph.twoMode()));
        for (int node = 0; node < graph.nodeCount(); node++) {
            structure.add(network.id(node));
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                structure.add(graph.neighbour(slot) + ":" + graph.weight(slot));
            }
        }
        return structure;
    }

    @Test
    void footballIsTheSameGraphInEveryForm() throws IOException {
        for (Network football : List.of(football(true), football(false))) {
            assertThat(Graph.of(football).linkCount()).isEqualTo(613);
            for (Form form : FORMS) {
                String text = form.of(football);
                assertThat(structure(Texts.read(text)))
                        .as(text.substring(0, 80))
                        .isEqualTo(structure(football));
            }
        }
    }

    @Property(seed = "6")
    void quotedNamesAndWeightsComeBackAsTheyWent(@ForAll long seed) {
        Random random = new Random(seed);
        String separator = List.of(",", ";", "\t").get(random.nextInt(3));
        List<String> names = Results.AWKWARD_NAMES.stream()
                .filter(name -> !name.startsWith("'"))
                .toList();
        NetworkBuilder builder = Network.builder();
        for (int left = 1 + random.nextInt(400); left > 0; left--) {
            builder.link(
                    names.get(random.nextInt(names.size())),
                    names.get(random.nextInt(names.size())),
                    random.nextDouble());
        }
        Network network = builder.build();
        String text = rows(
                String.join(separator, "source", "target", "weight\n"),
                network,
                (record, ends) -> ends.stream()
                                .map(id -> '"' + id.replace("\"", "\"\"") + '"' + separator)
                                .collect(Collectors.joining())
                        + network.weight(record));
        assertThat(LoaderContract.listing(Texts.read(text))).isEqualTo(LoaderContract.listing(network));
    }

    @Property(seed = "7", tries = 3000)
    void damageEndsInANetworkOrAClearError(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text =
                new StringBuilder(FORMS.get(random.nextInt(FORMS.size())).of(Graphs.ringOfCliques(2, 3)));
        text.setLength(random.nextBoolean() ? text.length() : 1 + random.nextInt(text.length()));
        String marks = ",;\t \n\r\"'#%{}0-.xé";
        for (int left = random.nextInt(6); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf(marks.charAt(random.nextInt(marks.length()))));
        }
        Source source = Sources.of("net", text.toString());
        Context context = Context.defaults()
                .with(ReadOptions.HEADER, List.of("guess", "guess", "yes", "no").get(random.nextInt(4)))
                .with(TableSettings.LAYOUT, random.nextInt(4) == 0 ? "matrix" : "guess")
                .with(ReadOptions.TIMED, random.nextInt(8) == 0);
        assertThatCode(() -> readOrRefuse(source, context, random.nextInt(4) == 0))
                .as(text.toString())
                .doesNotThrowAnyException();
    }

    private static void readOrRefuse(Source source, Context context, boolean nodes) throws IOException {
        TableLoader loader = new TableLoader();
        loader.recognize(source);
        try {
            Graph.of(nodes ? loader.loadNodes(source, context) : loader.load(source, context));
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith("net");
        }
    }
}
