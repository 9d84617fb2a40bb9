package org.blockline.exporter.picture.internal.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.model.Network;
import org.blockline.support.words.Numbers;
import org.blockline.support.words.Numerals;
import org.blockline.support.words.Wording;

/** A few classes of a {@link NodeVariable}'s values, each with a label and a colour that hold in all of some networks. */
public final class Colouring {
    /** The first differ most from the communities' first colours, so that the two are not confused. */
    private static final int[] CATEGORY_COLOURS = {
        0x0077BB, 0xEECC00, 0x1B1F24, 0xCC3311, 0x33BBEE, 0xFFAABB, 0xBBCC33, 0x663333, 0xEE3377, 0x009988, 0xEE8866,
        0x99DDFF
    };

    /** From low to high, each for an equal share of the nodes. */
    private static final int[] RAMP = {0xFEE391, 0xFEC44F, 0xEC7014, 0xB04104, 0x662506};

    private static final int OTHER_VALUES = 0x8C959F;
    private static final int NO_VALUE = 0xD8DEE4;

    private final String name;
    private final boolean numeric;
    private final List<String> labels = new ArrayList<>();
    private final List<Integer> colours = new ArrayList<>();
    private final Map<String, Integer> categories = new HashMap<>();

    /** The highest value of each range, or none if the classes are categories. */
    private double[] tops = {};

    /** Makes the classes from the values in all the networks. */
    public Colouring(String name, List<Network> networks) {
        List<NodeVariable> variables =
                networks.stream().map(network -> NodeVariable.of(network, name)).toList();
        this.name = name;
        this.numeric = variables.stream().allMatch(NodeVariable::numeric);
        double[] sorted = variables.stream()
                .filter(variable -> numeric)
                .flatMapToDouble(
                        variable -> IntStream.range(0, variable.nodes()).mapToDouble(variable.numbers()))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (Arrays.stream(sorted)
                .distinct()
                .skip(CATEGORY_COLOURS.length)
                .findAny()
                .isPresent()) {
            addRanges(sorted);
        } else {
            addCategories(variables);
        }
        if (variables.stream()
                .anyMatch(variable -> IntStream.range(0, variable.nodes()).anyMatch(node -> lacks(variable, node)))) {
            add("no value", NO_VALUE);
        }
    }

    private boolean lacks(NodeVariable variable, int node) {
        return numeric
                ? Double.isNaN(variable.numbers().applyAsDouble(node))
                : variable.texts().apply(node).isBlank();
    }

    private void add(String label, int colour) {
        labels.add(label);
        colours.add(colour);
    }

    /** The commonest values, and one class for the rest. */
    private void addCategories(List<NodeVariable> variables) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (NodeVariable variable : variables) {
            IntStream.range(0, variable.nodes())
                    .filter(node -> !lacks(variable, node))
                    .forEach(node -> counts.merge(variable.texts().apply(node), 1, Integer::sum));
        }
        List<String> distinct = List.copyOf(counts.keySet());
        Arrays.stream(Ranking.best(
                        0, distinct.size(), CATEGORY_COLOURS.length, i -> counts.getOrDefault(distinct.get(i), 0)))
                .mapToObj(distinct::get)
                .sorted(Comparator.comparingDouble(Numerals::read).thenComparing(Comparator.naturalOrder()))
                .forEachOrdered(value -> {
                    categories.put(value, labels.size());
                    add(value, CATEGORY_COLOURS[labels.size()]);
                });
        if (distinct.size() > categories.size()) {
            add(Wording.count(distinct.size() - categories.size(), "other value"), OTHER_VALUES);
        }
    }

    private void addRanges(double[] sorted) {
        tops = IntStream.rangeClosed(1, RAMP.length)
                .mapToDouble(step -> sorted[(int) ((sorted.length - 1L) * step / RAMP.length)])
                .distinct()
                .toArray();
        int next = 0;
        for (int range = 0; range < tops.length; range++) {
            String lowest = bound(sorted[next]);
            while (next < sorted.length && Double.compare(sorted[next], tops[range]) <= 0) {
                next++;
            }
            String highest = bound(tops[range]);
            add(
                    lowest.equals(highest) ? lowest : lowest + " to " + highest,
                    RAMP[range * (RAMP.length - 1) / Math.max(1, tops.length - 1)]);
        }
    }

    /** Whole numbers stay whole, as they may be years. */
    private static String bound(double value) {
        return value == Math.rint(value) ? Numbers.exact(value).replace('-', '−') : Words.rounded(value, 4);
    }

    public String name() {
        return name;
    }

    /** The label of each class. */
    public List<String> labels() {
        return labels;
    }

    public int rgb(int group) {
        return colours.get(group);
    }

    /** The class of each node of one of the networks. */
    public IntUnaryOperator classes(Network network) {
        NodeVariable variable = NodeVariable.of(network, name);
        return node -> {
            if (lacks(variable, node)) {
                return labels.size() - 1;
            }
            if (tops.length == 0) {
                return categories.getOrDefault(variable.texts().apply(node), categories.size());
            }
            int found = Arrays.binarySearch(tops, variable.numbers().applyAsDouble(node));
            return found >= 0 ? found : -found - 1;
        };
    }
}
