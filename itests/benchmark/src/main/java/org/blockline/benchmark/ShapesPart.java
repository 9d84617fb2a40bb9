package org.blockline.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Whether time and memory grow in step with the links on shapes that trip careless code. */
final class ShapesPart {
    private ShapesPart() {}

    static void run(Programs programs, int links) throws IOException, InterruptedException {
        Markdown.table(
                "Shapes, from " + Markdown.number(links / 10.0, 0) + " to " + Markdown.number(links, 0) + " links",
                "shape",
                "seconds",
                "ratio",
                "peak MB",
                "ratio",
                "seconds by stage at the larger size");
        for (Shape shape : Shape.values()) {
            Run small = measured(programs, shape, links / 10);
            Run large = measured(programs, shape, links);
            Markdown.row(
                    shape.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    Markdown.number(small.seconds(), 1) + " to " + Markdown.number(large.seconds(), 1),
                    Markdown.number(large.seconds() / small.seconds(), 1),
                    Markdown.number(small.megabytes(), 0) + " to " + Markdown.number(large.megabytes(), 0),
                    Markdown.number(large.megabytes() / small.megabytes(), 1),
                    large.stages());
        }
    }

    private static Run measured(Programs programs, Shape shape, int links) throws IOException, InterruptedException {
        return programs.detect(
                List.of(programs.write("shape.edges", shape.lines(links)).toString()), Map.of());
    }
}
