package org.blockline.track;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** The windows of a network whose links have times. Each is cut out when it is asked for, and empty ones are skipped. */
public final class Windows extends AbstractList<Network> {
    /** Nobody can read more, so a larger number is a slip in the unit. */
    private static final int MOST = 10_000;

    private final Network network;
    private final Times times;
    private final Grid grid;
    private final double[] starts;
    /** The records that lie in some window, sorted by the last window that holds them. */
    private final int[] records;
    /** For each window, where the records begin of which it is the last. */
    private final int[] offsets;

    private final int[] filled;

    /** Cuts a network into windows of a length, a step apart. What is assumed or left out goes to the context. */
    public Windows(Network network, String window, String step, Context context) {
        this.network = network;
        Span length = Span.parse("--window", window);
        Span stride = Span.parse("--step", step);
        times = new Times(network, length, context);
        grid = Grid.of(times, length, stride);
        int count = count(step);
        starts = IntStream.range(0, count).mapToDouble(grid::start).toArray();
        int[] lasts = lastWindows(count, context);
        offsets = new int[count + 1];
        IntStream.of(lasts).filter(last -> last >= 0).forEach(last -> offsets[last + 1]++);
        for (int index = 0; index < count; index++) {
            offsets[index + 1] += offsets[index];
        }
        records = new int[offsets[count]];
        int[] next = offsets.clone();
        for (int record = 0; record < lasts.length; record++) {
            if (lasts[record] >= 0) {
                records[next[lasts[record]]++] = record;
            }
        }
        filled = IntStream.range(0, count)
                .filter(index -> recordsOf(index).findAny().isPresent())
                .toArray();
        reportEmpty(count - filled.length, context);
    }

    /** The windows end with the first that reaches past the last link: later ones would only repeat its tail. */
    private int count(String step) {
        double last = times.range().getMax();
        for (int count = 0; count <= MOST; count++) {
            if (grid.start(count) > last || (count > 0 && grid.end(count - 1) > last)) {
                return count;
            }
        }
        throw new InputException("A step of " + step + " cuts " + network.name() + " into about "
                + (long) Math.ceil((last - grid.start(0)) / grid.pace()) + " windows, and the limit is " + MOST
                + ". Choose a longer --window or --step, or a later --start.");
    }

    /** For each record the last window that holds it, or -1. */
    private int[] lastWindows(int count, Context context) {
        double[] ends = IntStream.range(0, count).mapToDouble(grid::end).toArray();
        int[] lasts = new int[network.recordCount()];
        int outside = 0;
        for (int record = 0; record < lasts.length; record++) {
            double time = times.of(record) + 0.0; // The search would put -0.0 before 0.0.
            int found = Arrays.binarySearch(starts, time);
            int last = found >= 0 ? found : -found - 2;
            lasts[record] = last >= 0 && time < ends[last] ? last : -1;
            outside += lasts[record] < 0 && !Double.isNaN(time) ? 1 : 0;
        }
        if (outside > 0) {
            context.warn(Wording.count(outside, "link lies", "links lie") + " before or between the windows, and "
                    + (outside == 1 ? "was" : "were") + " left out.");
        }
        return lasts;
    }

    private void reportEmpty(int empty, Context context) {
        if (filled.length == 0) {
            throw new InputException("No link of " + network.name() + " lies in a window. Choose an earlier --start.");
        }
        if (empty > 0) {
            context.warn(Wording.count(empty, "window has no links, and was", "windows have no links, and were")
                    + " skipped. Communities last across such a gap.");
        }
        if (filled.length == 1) {
            context.warn("All links lie in one window. Choose a shorter --window to see changes.");
        }
    }

    private IntStream recordsOf(int window) {
        double end = grid.end(window);
        int found = Arrays.binarySearch(starts, end);
        int firstAfter = found >= 0 ? found : -found - 1;
        return Arrays.stream(records, offsets[window], offsets[Math.max(window + 1, firstAfter)])
                .filter(record -> times.of(record) < end);
    }

    @Override
    public int size() {
        return filled.length;
    }

    /** The window's links, and the nodes that they join, in file order. Its name is its span of time. */
    @Override
    public Network get(int index) {
        int[] kept = recordsOf(filled[index]).sorted().toArray();
        BitSet present = new BitSet();
        for (int record : kept) {
            present.set(network.source(record));
            present.set(network.target(record));
        }
        int[] nodes = present.stream().toArray();
        NetworkBuilder part = Excerpts.nodes(network, nodes).name(grid.label(filled[index]));
        network.weightFault().ifPresent(part::weightFault);
        for (int record : kept) {
            int source = Arrays.binarySearch(nodes, network.source(record));
            int target = Arrays.binarySearch(nodes, network.target(record));
            if (network.weighted()) {
                part.link(source, target, network.weight(record));
            } else {
                part.link(source, target);
            }
            if (network.mutual(record)) {
                part.mutual(part.recordCount() - 1);
            }
        }
        copyAttributes(kept, part.linkAttributes());
        Network window = part.build();
        return network.points()
                .map(points -> window.withPoints(points.select(nodes)))
                .orElse(window);
    }

    /** Transforms find layers and distances there. The times have done their work. */
    private void copyAttributes(int[] kept, Attributes.Builder into) {
        Attributes attributes = network.linkAttributes();
        for (String name : attributes.names()) {
            for (int i = 0; i < kept.length && !name.equals("time"); i++) {
                int row = i;
                attributes.value(name, kept[i]).ifPresent(value -> into.set(row, name, attributes.type(name), value));
            }
        }
    }
}
