package org.blockline.contracts;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.blockline.model.Graph;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.model.Partition;

/** The paper's two networks as it reads them: undirected, unweighted, in file order. It needs no loader. */
public final class ExampleGraphs {
    private static final Pattern RECORD = Pattern.compile("node \\[ id (\\d+)|edge \\[ source (\\d+) target (\\d+)");

    private static final Pattern VALUE = Pattern.compile("\" value (\\d+)");

    private ExampleGraphs() {}

    /** 115 nodes and 613 links. */
    public static Graph football() {
        return read("football.gml");
    }

    /** The largest component of the political blogs: 1,222 nodes and 16,714 links. */
    public static Graph polblogs() {
        Graph whole = read("polblogs.gml");
        BitSet reached = largestComponent(whole);
        NetworkBuilder component = Network.builder();
        reached.stream().forEach(node -> component.node(Integer.toString(node)));
        reached.stream()
                .forEach(node -> IntStream.range(whole.start(node), whole.end(node))
                        .forEach(slot ->
                                component.link(Integer.toString(node), Integer.toString(whole.neighbour(slot)))));
        return Graph.of(component.build());
    }

    /** The known groups of {@link #football}. */
    public static Partition conferences() {
        return Partition.fromLabels(values("football.gml"));
    }

    /** The known groups of {@link #polblogs}. */
    public static Partition parties() {
        int[] all = values("polblogs.gml");
        return Partition.fromLabels(largestComponent(read("polblogs.gml")).stream()
                .map(node -> all[node])
                .toArray());
    }

    private static int[] values(String name) {
        return VALUE.matcher(text(name))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .toArray();
    }

    private static BitSet largestComponent(Graph whole) {
        int hub = IntStream.range(0, whole.nodeCount())
                .boxed()
                .max(Comparator.comparingInt(whole::degree))
                .orElseThrow();
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(hub));
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (!reached.get(node)) {
                reached.set(node);
                IntStream.range(whole.start(node), whole.end(node))
                        .forEach(slot -> waiting.push(whole.neighbour(slot)));
            }
        }
        return reached;
    }

    private static Graph read(String name) {
        Matcher found = RECORD.matcher(text(name));
        NetworkBuilder builder = Network.builder();
        while (found.find()) {
            if (found.group(1) != null) {
                builder.node(found.group(1));
            } else {
                builder.link(found.group(2), found.group(3));
            }
        }
        return Graph.of(builder.build());
    }

    private static String text(String name) {
        try {
            return Files.readString(Path.of(System.getProperty("blockline.root"), "examples", name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
