package org.blockline.exporter.picture.internal.view;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.Network;
import org.blockline.model.Points;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Numerals;

/**
 * An attribute or a coordinate of a network's nodes.
 *
 * @param texts each node's value, which is empty if it has none
 * @param numbers each node's value, or NaN if it is no number
 */
public record NodeVariable(int nodes, IntFunction<String> texts, IntToDoubleFunction numbers) {
    /** The attributes, and then the coordinates. */
    public static List<String> names(Network network) {
        return Stream.concat(network.nodeAttributes().names().stream(), coordinates(network).stream())
                .distinct()
                .toList();
    }

    private static List<String> coordinates(Network network) {
        return network.points().map(Points::columns).orElse(List.of());
    }

    /** No node has a value if the network has no such variable, as one of several snapshots may not. */
    public static NodeVariable of(Network network, String name) {
        if (network.nodeAttributes().names().contains(name)) {
            IntFunction<String> texts =
                    node -> network.nodeAttributes().value(name, node).orElse("");
            return new NodeVariable(network.nodeCount(), texts, node -> Numerals.read(texts.apply(node)));
        }
        int column = coordinates(network).indexOf(name);
        Points points = column < 0 ? null : network.points().orElseThrow();
        IntToDoubleFunction numbers =
                node -> points != null && node < points.count() ? points.value(node, column) : Double.NaN;
        IntFunction<String> texts =
                node -> Double.isNaN(numbers.applyAsDouble(node)) ? "" : Numbers.exact(numbers.applyAsDouble(node));
        return new NodeVariable(network.nodeCount(), texts, numbers);
    }

    /** Whether every value is a number or stands for a missing one. */
    boolean numeric() {
        return IntStream.range(0, nodes)
                .allMatch(node -> !Double.isNaN(numbers.applyAsDouble(node)) || Numerals.isMissing(texts.apply(node)));
    }
}
