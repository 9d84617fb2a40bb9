package org.blockline.exporter.picture.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.blockline.model.Graph;

/** Some nodes of a graph, and as many of the links between them as a drawing can take. */
public final class Web {
    private final int[] nodes;
    private final List<Link> links = new ArrayList<>();
    private final boolean thinned;

    /**
     * A link between two of the web's own numbers.
     *
     * @param slot its slot in the graph, at the end {@code from}
     */
    public record Link(int from, int to, int slot, double weight) {}

    /** If the nodes have more than {@code mostLinks} links, each keeps its strongest. */
    public Web(Graph graph, int[] nodes, int mostLinks) {
        this.nodes = nodes.clone();
        int[] numbers = new int[graph.nodeCount()];
        Arrays.fill(numbers, -1);
        long slots = 0;
        for (int i = 0; i < nodes.length; i++) {
            numbers[nodes[i]] = i;
            slots += graph.degree(nodes[i]);
        }
        this.thinned = slots / 2 > mostLinks;
        int each = thinned ? Math.max(1, mostLinks / nodes.length) : Integer.MAX_VALUE;
        BitSet taken = new BitSet();
        // Among equal weights chance decides, or the first nodes of the file would look like hubs.
        SplittableRandom random = new SplittableRandom(1);
        IntToDoubleFunction strength =
                slot -> numbers[graph.neighbour(slot)] < 0 ? 0 : graph.weight(slot) * (1 + random.nextDouble() / 1000);
        for (int from = 0; from < nodes.length; from++) {
            for (int slot : Ranking.best(graph.start(nodes[from]), graph.end(nodes[from]), each, strength)) {
                int to = numbers[graph.neighbour(slot)];
                if (to >= 0 && !taken.get(to * nodes.length + from)) {
                    taken.set(from * nodes.length + to);
                    links.add(new Link(from, to, slot, graph.weight(slot)));
                }
            }
        }
    }

    public int size() {
        return nodes.length;
    }

    /** The graph's node for one of the web's own numbers. */
    public int node(int number) {
        return nodes[number];
    }

    public List<Link> links() {
        return links;
    }

    /** Whether links were left out. */
    public boolean thinned() {
        return thinned;
    }
}
