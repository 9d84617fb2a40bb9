package org.blockline.result;

import java.util.List;

/** The figures of a partition made by any tool. */
public record Assessment(Inspection input, Groups judged, Quality quality, List<String> warnings) implements Result {}
