package org.blockline.exporter.picture.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.blockline.exporter.picture.internal.canvas.Type;
import org.blockline.exporter.picture.internal.view.Colouring;
import org.blockline.exporter.picture.internal.view.Matrix;
import org.blockline.model.Network;
import org.blockline.model.Partition;
import org.blockline.result.Agreement;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.support.colour.Palette;
import org.blockline.support.words.Wording;

/**
 * What a matrix panel shows besides the links.
 *
 * @param groups they are outlined, and the links inside them are coloured
 * @param strips from the matrix outwards
 */
record Marks(Partition groups, IntUnaryOperator colours, List<Strip> strips, List<Legend.Entry> legend) {
    private static final double THICK = 11;
    private static final double THIN = 7;
    private static final int MOST_IN_LEGEND = 12;

    static Marks none(int nodes) {
        int[] labels = new int[nodes];
        Arrays.fill(labels, Partition.NONE);
        return new Marks(Partition.fromLabels(labels), group -> Palette.NEUTRAL, List.of(), List.of());
    }

    /** The communities, the fuzzy boundary and the known groups. */
    static Marks ofCommunities(Detection detection, Palette palette) {
        Partition found = detection.communities().partition();
        List<Strip> strips = new ArrayList<>();
        List<Legend.Entry> legend = new ArrayList<>(List.of(Legend.Entry.communities(detection, palette)));
        if (IntStream.range(0, found.nodeCount()).anyMatch(detection.certainty()::boundary)) {
            strips.add(fuzzy(detection.certainty()::boundary));
            legend.add(Legend.Entry.of(Tones.FUZZY, "fuzzy boundary"));
        }
        strips.add(new Strip(
                "found", THICK, found::of, palette::rgb, community -> Integer.toString(detection.number(community))));
        detection.quality().agreement().map(Agreement::truth).ifPresent(truth -> {
            int[] colours = MatchingColours.ofKnown(truth.partition(), found, palette);
            strips.add(new Strip("known", THICK, truth.partition()::of, group -> colours[group], truth.names()::get));
            legend.addAll(knownLegend(truth, colours));
        });
        return new Marks(found, palette::rgb, strips, legend);
    }

    /** The blocks as they were found, and the gaps between them. */
    static Marks ofBlocks(Detection detection, Palette palette) {
        Partition blocks = Matrix.blocksOf(detection.explanation());
        int[] colours = MatchingColours.ofBlocks(detection, palette);
        Strip cores = new Strip("blocks", THICK, blocks::of, block -> colours[block], block -> "");
        return new Marks(
                blocks,
                cores.colours(),
                List.of(fuzzy(node -> blocks.of(node) == Partition.NONE), cores),
                List.of(Legend.Entry.of(Tones.FUZZY, "fuzzy boundary")));
    }

    /** The same marks, and a strip for the colouring if there is one. */
    Marks with(Optional<Colouring> colouring, Network network) {
        List<Strip> allStrips = new ArrayList<>(strips);
        List<Legend.Entry> entries = new ArrayList<>(legend);
        colouring.ifPresent(chosen -> {
            String label = Type.of(8.5).fit(chosen.name(), 42);
            allStrips.add(new Strip(label, THICK, chosen.classes(network), chosen::rgb, group -> ""));
            entries.addAll(Legend.Entry.classes(chosen));
        });
        return new Marks(groups, colours, allStrips, entries);
    }

    private static Strip fuzzy(IntPredicate inBoundary) {
        return new Strip(
                "fuzzy", THIN, node -> inBoundary.test(node) ? 0 : Partition.NONE, group -> Tones.FUZZY, group -> "");
    }

    private static List<Legend.Entry> knownLegend(Groups truth, int[] colours) {
        Type type = Type.of(11);
        String origin = type.fit(truth.origin().substring(truth.origin().lastIndexOf('/') + 1), 130);
        if (colours.length > MOST_IN_LEGEND || Arrays.stream(colours).distinct().count() < colours.length) {
            return List.of(new Legend.Entry(
                    "", List.of(), "known: " + Wording.count(colours.length, "group") + " from “" + origin + "”"));
        }
        return IntStream.range(0, colours.length)
                .mapToObj(group -> new Legend.Entry(
                        group == 0 ? "known, from “" + origin + "”:" : "",
                        List.of(colours[group]),
                        type.fit(truth.names().get(group), 90)))
                .toList();
    }

    double stripRoom() {
        return strips.stream()
                .mapToDouble(strip -> strip.thickness() + Strip.GAP)
                .sum();
    }
}
