package org.blockline.result;

import java.util.List;
import org.blockline.model.Partition;

/**
 * A partition that came from elsewhere: known groups, or another tool's answer.
 *
 * @param origin the attribute or file that it came from
 * @param names each group's name
 */
public record Groups(String origin, Partition partition, List<String> names) {}
