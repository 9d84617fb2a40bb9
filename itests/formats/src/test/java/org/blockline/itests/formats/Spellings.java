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

    static Source gdf(Network network) {
        String links = each(
                network.recordCount(),
                "\n",
                record -> ends(network, record, "%s,'%s',") + network.directed() + weight(network, record, ",%s"));
        return Sources.of(
                "file.gdf",
                "nodedef>name\n" + each(network.nodeCount(), "\n", network::id)
                        + "\nedgedef>node1,node2,directed BOOLEAN,weight DOUBLE\n" + links);
    }

    static Source tgf(Network network) {
        String links = each(network.recordCount(), "\n", record -> ends(network, record, "%s %s"));
        return Sources.of("file.tgf", each(network.nodeCount(), "\n", network::id) + "\n#\n" + links);
    }

    static Source lgl(Network network) {
        return Sources.of(
                "file.lgl",
                each(
                        network.recordCount(),
                        "\n",
                        record -> ends(network, record, "# %s\n%s") + weight(network, record, " %s")));
    }

    static Source adjacencyList(Network network) {
        String rows = each(
                network.recordCount(),
                "",
                record -> record > 0 && network.source(record) == network.source(record - 1)
                        ? " " + network.id(network.target(record))
                        : ends(network, record, "\n%s %s"));
        return Sources.of("file.adjlist", rows);
    }

    /** An edge list, which for an undirected network has each link both ways. */
    static Source dl(Network network) {
        IntFunction<String> line = record -> {
            String arc = "%d %d" + weight(network, record, " %s") + "\n";
            int source = network.source(record) + 1;
            int target = network.target(record) + 1;
            return arc.formatted(source, target) + (network.directed() ? "" : arc.formatted(target, source));
        };
        return Sources.of(
                "file.dl",
                "dl n=" + network.nodeCount() + " format=edgelist1\ndata:\n" + each(network.recordCount(), "", line));
    }
}
