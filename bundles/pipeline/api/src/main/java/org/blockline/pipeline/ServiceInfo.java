package org.blockline.pipeline;

import java.util.List;
import org.blockline.stage.Setting;

/**
 * An installed stage.
 *
 * @param kind such as loader, optimizer, blocks or refiner
 * @param bundle the symbolic name of the bundle that provides it
 * @param suffixes those of a loader's or exporter's files
 */
public record ServiceInfo(
        String kind, String id, String description, String bundle, List<Setting<?>> settings, List<String> suffixes) {}
