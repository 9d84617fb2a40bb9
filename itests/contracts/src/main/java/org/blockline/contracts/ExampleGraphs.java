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

/** The paper's two networks as it reads them: undirected, unweighted, in file order. It needs no loader. */
public final class ExampleGraphs {
    private static final Pattern RECORD = Pattern.compile("node \\[ id (\\d+)|edge \\[ source (\\d+) target (\\d+)");

    private ExampleGraphs() {}

    /** 115 nodes and 613 links. */
    public static Graph football() {
        return read("football.gml");
    }

    /** The largest component of the political blogs: 1,222 nodes and 16,714 links. */
    public static Graph polblogs() {
        Graph whole = read("polblogs.gml");
        int hub = IntStream.range(0, whole.nodeCount())
                .boxed()
                .max(Comparator.comparingInt(whole::degree))
                .orElseThrow();
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(hub));
        NetworkBuilder component = Network.builder();
        while (!waiting.isEmpty()) {
            int node = waiting.pop();
            if (!reached.get(node)) {
                reached.set(node);
                IntStream.range(whole.start(node), whole.end(node))
                        .forEach(slot -> waiting.push(whole.neighbour(slot)));
            }
        }
        reached.stream().forEach(node -> component.node(Integer.toString(node)));
        reached.stream()
                .forEach(node -> IntStream.range(whole.start(node), whole.end(node))
                        .forEach(slot ->
                                component.link(Integer.toString(node), Integer.toString(whole.neighbour(slot)))));
        return Graph.of(component.build());
    }

    private static Graph read(String name) {
        try {
            Matcher found =
                    RECORD.matcher(Files.readString(Path.of(System.getProperty("blockline.root"), "examples", name)));
            NetworkBuilder builder = Network.builder();
            while (found.find()) {
                if (found.group(1) != null) {
                    builder.node(found.group(1));
                } else {
                    builder.link(found.group(2), found.group(3));
                }
            }
            return Graph.of(builder.build());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
