package org.blockline.pipeline.engine.internal.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.loader.support.text.NodeColumns;
import org.blockline.loader.support.text.TextDecoding;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;

/** A format for tests. Links are lines "a b", and nodes "id name=value ...". */
record LineLoader(String id, Match match) implements GraphLoader {
    @Override
    public String description() {
        return id;
    }

    @Override
    public List<String> suffixes() {
        return List.of(id, id + "x");
    }

    @Override
    public Match recognize(Source source) {
        return match;
    }

    @Override
    public Network load(Source source, Context context) throws IOException {
        NetworkBuilder network = Network.builder().name(source.name()).note("by " + id);
        try (BufferedReader text = TextDecoding.open(source, context)) {
            text.lines().map(line -> line.split(" ")).forEach(ends -> network.link(ends[0], ends[1]));
        }
        return network.build();
    }

    @Override
    public Network loadNodes(Source source, Context context) throws IOException {
        NetworkBuilder network = Network.builder().name(source.name());
        try (BufferedReader text = TextDecoding.open(source, context)) {
            for (String line : text.lines().toList()) {
                String[] cells = line.split("[ =]");
                int node = network.node(cells[0]);
                for (int i = 1; i < cells.length; i += 2) {
                    if (cells[i].equals("label")) {
                        network.label(node, cells[i + 1]);
                    } else {
                        String name = cells[i].equals("#") ? NodeColumns.BY_POSITION : cells[i];
                        network.nodeAttributes().set(node, name, Attributes.Type.TEXT, cells[i + 1]);
                    }
                }
            }
        }
        return network.build();
    }
}
