package org.blockline.transform.neighbours.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/** Points with times have a row for each thing and time, and a window may hold several rows of one thing. */
final class RepeatedIds {
    private RepeatedIds() {}

    /** The network without links and with one node for each id, at the mean of its points. */
    static Network averaged(Network network, Points points, Context context) {
        Map<String, Integer> numbers = new HashMap<>();
        IntStream.Builder firsts = IntStream.builder();
        int[] owners = new int[points.count()];
        for (int node = 0; node < owners.length; node++) {
            if (numbers.putIfAbsent(network.id(node), numbers.size()) == null) {
                firsts.add(node);
            }
            owners[node] = numbers.getOrDefault(network.id(node), 0);
        }
        if (numbers.size() == owners.length) {
            return network;
        }
        int[] sizes = new int[numbers.size()];
        Arrays.stream(owners).forEach(owner -> sizes[owner]++);
        double[][] means = new double[sizes.length][points.dimensions()];
        for (int node = 0; node < owners.length; node++) {
            for (int column = 0; column < points.dimensions(); column++) {
                means[owners[node]][column] += points.value(node, column) / sizes[owners[node]];
            }
        }
        Points.Builder averaged = Points.builder(points.columns());
        Arrays.stream(means).forEach(averaged::add);
        long repeated = Arrays.stream(sizes).filter(size -> size > 1).count();
        context.warn(Wording.count(repeated, "id has several rows, and lies", "ids have several rows, and lie")
                + " at their mean.");
        return network.select(firsts.build().toArray(), new int[0]).withPoints(averaged.build());
    }
}
