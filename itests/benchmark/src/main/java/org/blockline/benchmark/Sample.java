package org.blockline.benchmark;

import java.nio.file.Path;
import java.util.List;

/**
 * A network with known groups.
 *
 * @param reading the file, and the flags with which Blockline reads it
 * @param truth a file or an attribute
 * @param plain the same links for Leiden: two numbers and a tab on each line, with no loop or repeat
 */
record Sample(List<String> reading, String truth, Path plain) {}
