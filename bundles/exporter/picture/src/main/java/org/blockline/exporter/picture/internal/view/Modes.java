package org.blockline.exporter.picture.internal.view;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Wording;

/**
 * The kinds of node of a network, numbered from 0: one kind, or the rows and the columns of a two-mode network.
 *
 * @param nouns what a node of each is called, as in "“event” node"
 */
public record Modes(Network network, List<String> nouns) {
    public static Modes of(Network network) {
        if (!network.twoMode()) {
            return new Modes(network, List.of(network.points().isPresent() ? "point" : "node"));
        }
        List<String> names = Stream.concat(
                        Stream.of(network.modeNames()),
                        network.nodeAttributes().names().stream().map(name -> valueInEachMode(network, name)))
                .filter(pair -> pair.size() == 2
                        && !pair.get(0).equals(pair.get(1))
                        && pair.stream().allMatch(Modes::isWord))
                .findFirst()
                .map(pair -> pair.stream().map(name -> "“" + name + "”").toList())
                .orElse(List.of("row", "column"));
        return new Modes(network, names.stream().map(name -> name + " node").toList());
    }

    /** An attribute names the modes if it has one value in all of the first, and one in all of the second. */
    private static List<String> valueInEachMode(Network network, String attribute) {
        Map<Boolean, String> values = new TreeMap<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            String value = network.nodeAttributes().value(attribute, node).orElse("");
            if (!values.computeIfAbsent(network.secondMode(node), mode -> value).equals(value)) {
                return List.of();
            }
        }
        return List.copyOf(values.values());
    }

    /** Marks such as 0 and 1, or true and false, tell a reader nothing. */
    private static boolean isWord(String name) {
        return name.codePoints().anyMatch(Character::isLetter) && !name.matches("(?i)true|false");
    }

    public int count() {
        return nouns.size();
    }

    public String plural(int mode) {
        return nouns.get(mode) + "s";
    }

    private int modeOf(int node) {
        return network.secondMode(node) ? 1 : 0;
    }

    /** How many nodes of one mode each group has. */
    public int[] sizes(Partition groups, int mode) {
        int[] sizes = new int[groups.count()];
        for (int node = 0; node < groups.nodeCount(); node++) {
            if (groups.of(node) != Partition.NONE && modeOf(node) == mode) {
                sizes[groups.of(node)]++;
            }
        }
        return sizes;
    }

    /** As in "18 “woman” nodes and 14 “event” nodes". */
    public String total() {
        return forEachMode(mode -> Wording.count(
                IntStream.range(0, network.nodeCount())
                        .filter(node -> modeOf(node) == mode)
                        .count(),
                nouns.get(mode)));
    }

    /** As in "5 to 13 nodes". There is at least one group. */
    String sizeRanges(Partition groups) {
        return forEachMode(mode -> {
            IntSummaryStatistics sizes = Arrays.stream(sizes(groups, mode)).summaryStatistics();
            return (sizes.getMin() == sizes.getMax() ? "" : Numbers.whole(sizes.getMin()) + " to ")
                    + Wording.count(sizes.getMax(), nouns.get(mode));
        });
    }

    private String forEachMode(IntFunction<String> words) {
        return IntStream.range(0, count()).mapToObj(words).collect(Collectors.joining(" and "));
    }
}
