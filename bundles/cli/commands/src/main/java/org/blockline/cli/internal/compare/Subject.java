package org.blockline.cli.internal.compare;

import java.util.List;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.result.Inspection;

/**
 * What is kept of a network once its runs are done.
 *
 * @param file as it was typed
 * @param name as short as still tells it from the others
 */
public record Subject(String file, String name, String headline, int nodes, int links, List<String> warnings) {
    public static Subject of(String file, String name, Inspection input) {
        return new Subject(
                file,
                name,
                Summaries.headline(input),
                input.graph().nodeCount(),
                input.graph().linkCount(),
                input.warnings());
    }
}
