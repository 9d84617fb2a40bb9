package org.blockline.result;

import java.util.List;
import java.util.stream.Stream;

/**
 * A partition made by any tool, with its figures and its verdict.
 *
 * @param detection has the groups as its communities, each with its number from 1 and its name. It is of the links
 *     among the nodes that have a group
 */
public record Review(Assessment assessment, Detection detection) implements Result {
    @Override
    public List<String> warnings() {
        return Stream.concat(assessment.warnings().stream(), detection.warnings().stream())
                .distinct()
                .toList();
    }
}
