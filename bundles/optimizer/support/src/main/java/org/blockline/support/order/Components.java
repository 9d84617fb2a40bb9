package org.blockline.support.order;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.blockline.model.Graph;
import org.blockline.model.Ordering;
import org.blockline.model.Workers;

/** The connected components of a graph as runs of an ordering: the largest first, each in the order of a given one. */
public final class Components {
    private final Ordering ordering;
    private final int[] starts;

    public Components(Graph graph, Ordering given, Workers workers) {
        int[] labels = new int[graph.nodeCount()];
        double[] negatedSizes = label(graph, given, labels, workers);
        int[] largestFirst = Orders.byKey(negatedSizes, workers);
        int[] next = new int[largestFirst.length];
        starts = new int[largestFirst.length + 1];
        for (int rank = 0; rank < largestFirst.length; rank++) {
            next[largestFirst[rank]] = starts[rank];
            starts[rank + 1] = starts[rank] - (int) negatedSizes[largestFirst[rank]];
        }
        int[] nodes = new int[labels.length];
        for (int position = 0; position < nodes.length; position++) {
            nodes[next[labels[given.nodeAt(position)]]++] = given.nodeAt(position);
        }
        ordering = Ordering.of(nodes);
    }

    /** Labels the nodes breadth first, and gives minus the size of each label's component. */
    private static double[] label(Graph graph, Ordering given, int[] labels, Workers workers) {
        Arrays.fill(labels, -1);
        int[] queue = new int[labels.length];
        DoubleStream.Builder negatedSizes = DoubleStream.builder();
        int count = 0;
        int tail = 0;
        for (int position = 0; position < labels.length; position++) {
            if (labels[given.nodeAt(position)] >= 0) {
                continue;
            }
            int first = tail;
            queue[tail++] = given.nodeAt(position);
            labels[queue[first]] = count;
            for (int head = first; head < tail; head++) {
                Work.checkNowAndThen(head, workers);
                for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                    if (labels[graph.neighbour(slot)] < 0) {
                        labels[graph.neighbour(slot)] = count;
                        queue[tail++] = graph.neighbour(slot);
                    }
                }
            }
            negatedSizes.add(first - tail);
            count++;
        }
        return negatedSizes.build().toArray();
    }

    public Ordering ordering() {
        return ordering;
    }

    public int count() {
        return starts.length - 1;
    }

    /** The component's first position; that of {@link #count} is the number of nodes. */
    public int start(int component) {
        return starts[component];
    }

    public int size(int component) {
        return starts[component + 1] - starts[component];
    }
}
