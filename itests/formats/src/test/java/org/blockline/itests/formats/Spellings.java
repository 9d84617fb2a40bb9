package org.blockline.itests.formats;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.contracts.Sources;
import org.blockline.loader.Source;
import org.blockline.model.Graph;
import org.blockline.model.Network;

/** Writes a network with plain ids in the formats that have no exporter. */
final class Spellings {
    private Spellings() {}

    private static String each(int count, String separator, IntFunction<String> text) {
        return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining(separator));
    }

    private static String weight(Network network, int record, String form) {
        return network.weighted() ? form.formatted(network.weight(record)) : "";
    }

    private static String ends(Network network, int record, String form) {
        return form.formatted(network.id(network.source(record)), network.id(network.target(record)));
    }

    static Source pajek(Network network) {
        String links = each(
                network.recordCount(),
                "\n",
                record -> (network.source(record) + 1) + " " + (network.target(record) + 1)
                        + weight(network, record, " %s"));
        return Sources.of(
                "file.net",
                "*Vertices " + network.nodeCount() + (network.directed() ? "\n*Arcs\n" : "\n*Edges\n") + links);
    }

    static Source dot(Network network) {
        String form = network.directed() ? "%s -> %s" : "%s -- %s";
        String links = each(
                network.recordCount(),
                "\n",
                record -> ends(network, record, form) + weight(network, record, " [weight=%s]"));
        String nodes = each(network.nodeCount(), "; ", network::id);
        return Sources.of("file.dot", (network.directed() ? "digraph {" : "graph {") + nodes + "\n" + links + "}");
    }

    static Source nodeLink(Network network) {
        String nodes = each(network.nodeCount(), ", ", node -> "{\"id\": " + network.id(node) + "}");
        String links = each(
                network.recordCount(),
                ", ",
                record -> ends(network, record, "{\"source\": %s, \"target\": %s")
                        + weight(network, record, ", \"weight\": %s") + "}");
        return Sources.of(
                "file.json",
                "{\"directed\": %s, \"nodes\": [%s], \"links\": [%s]}".formatted(network.directed(), nodes, links));
    }

    static Source sif(Network network) {
        String links = each(network.recordCount(), "\n", record -> ends(network, record, "%s pp %s"));
        return Sources.of("file.sif", each(network.nodeCount(), "\n", network::id) + "\n" + links);
    }

    static Source metis(Network network) {
        Graph graph = Graph.of(network);
        String rows = each(
                graph.nodeCount(),
                "\n",
                node -> each(
                        graph.degree(node), " ", i -> Integer.toString(graph.neighbour(graph.start(node) + i) + 1)));
        return Sources.of("file.graph", graph.nodeCount() + " " + graph.linkCount() + "\n" + rows + "\n");
    }
}
