package org.blockline.exporter.picture.internal.view;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Partition;

/** The nodes along one side of a matrix. */
public final class Axis {
    private final int[] nodes;

    Axis(int[] nodes) {
        this.nodes = nodes;
    }

    /** The places {@code start} to {@code end - 1} along an axis. */
    public record Span(int start, int end) {
        public int length() {
            return end - start;
        }
    }

    public int size() {
        return nodes.length;
    }

    public int node(int place) {
        return nodes[place];
    }

    public Span whole() {
        return new Span(0, nodes.length);
    }

    /**
     * Where each group lies: the span in which its members most outnumber other nodes. That is all of a group that is
     * one run, and the main part of one that is scattered. The span is empty if the group has no node on this axis.
     */
    public List<Span> spans(Partition groups) {
        int count = groups.count();
        int[] starts = new int[count];
        int[] members = new int[count];
        int[] bestLeads = new int[count];
        int[] bestStarts = new int[count];
        int[] bestEnds = new int[count];
        for (int place = 0; place < nodes.length; place++) {
            int group = groups.of(nodes[place]);
            if (group == Partition.NONE) {
                continue;
            }
            if (2 * members[group] <= place - starts[group]) {
                starts[group] = place;
                members[group] = 0;
            }
            int lead = 2 * ++members[group] - (place + 1 - starts[group]);
            if (lead > bestLeads[group]) {
                bestLeads[group] = lead;
                bestStarts[group] = starts[group];
                bestEnds[group] = place + 1;
            }
        }
        return IntStream.range(0, count)
                .mapToObj(group -> new Span(bestStarts[group], bestEnds[group]))
                .toList();
    }

    /** The value that most places of each bin have, if one does, and else one of theirs. */
    public int[] prevailing(Span span, int bins, IntUnaryOperator valueOfNode) {
        int[] values = new int[bins];
        int[] leads = new int[bins];
        for (int place = 0; place < span.length(); place++) {
            int bin = (int) ((long) place * bins / span.length());
            int value = valueOfNode.applyAsInt(nodes[span.start() + place]);
            values[bin] = leads[bin] == 0 ? value : values[bin];
            leads[bin] += values[bin] == value ? 1 : -1;
        }
        return values;
    }
}
