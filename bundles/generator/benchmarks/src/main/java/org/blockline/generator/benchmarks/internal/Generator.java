package org.blockline.generator.benchmarks.internal;

import java.util.List;
import org.blockline.generator.NetworkGenerator;
import org.blockline.model.Network;
import org.blockline.stage.Setting;

/** The declaration that all generators here share. */
abstract class Generator implements NetworkGenerator {
    private final String id;
    private final String description;
    private final List<Setting<?>> settings;

    Generator(String id, String description, Setting<?>... settings) {
        this.id = id;
        this.description = description;
        this.settings = List.of(settings);
    }

    static Setting<Integer> nodes() {
        return Setting.integer("nodes", 1000, 2, Network.MAX_NODES, "The number of nodes");
    }

    static Setting<Double> degree(double usual) {
        return Setting.number("degree", usual, 0, Network.MAX_NODES, "The mean number of links at a node");
    }

    static Setting<Double> mixing() {
        return Setting.number("mixing", 0.3, 0, 1, "The share of a node's links that leave its group");
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<Setting<?>> settings() {
        return settings;
    }
}
