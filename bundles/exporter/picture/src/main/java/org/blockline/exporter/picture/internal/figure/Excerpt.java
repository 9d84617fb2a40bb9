package org.blockline.exporter.picture.internal.figure;

import java.util.List;
import org.blockline.exporter.picture.internal.view.Axis;

/** Chooses a part of the diagonal to show, where its blocks are too many and too small to be seen all at once. */
final class Excerpt {
    private static final int MOST_VISIBLE = 50;

    private Excerpt() {}

    /**
     * The numbers of the blocks to show: all, or some from the middle on. Sizes are weighed by their nodes, so that a
     * host of scraps does not hide a few large blocks.
     *
     * @param blocks where each lies, roughly from left to right
     * @param wanted about how many typical blocks an excerpt has room for
     */
    static Axis.Span of(List<Axis.Span> blocks, int wanted) {
        double covered = blocks.stream().mapToDouble(Axis.Span::length).sum();
        double typical = blocks.stream()
                        .mapToDouble(block -> (double) block.length() * block.length())
                        .sum()
                / covered;
        if (blocks.size() <= MOST_VISIBLE || !(typical * MOST_VISIBLE < covered)) {
            return new Axis.Span(0, blocks.size());
        }
        double from = (covered - wanted * typical) / 2;
        int first = 0;
        double passed = 0;
        while (passed < from && first < blocks.size() - 1) {
            passed += blocks.get(first++).length();
        }
        int end = first;
        while (end < blocks.size() && (end == first || passed < from + wanted * typical)) {
            passed += blocks.get(end++).length();
        }
        return new Axis.Span(first, end);
    }
}
