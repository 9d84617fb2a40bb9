package org.blockline.loader.table.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.contracts.Sources;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;

/** Reads texts, and shows networks as text. */
final class Texts {
    private Texts() {}

    static Network read(String text) {
        return read(text, Context.defaults());
    }

    static <T> Network read(String text, Setting<T> option, T value) {
        return read(text, Context.defaults().with(option, value));
    }

    static Network read(String text, Context context) {
        try {
            return new TableLoader().load(Sources.of("net", text), context);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The links as in "a-b b-c:2.5", with > in place of - if they are directed. */
    static String links(Network network) {
        return IntStream.range(0, network.recordCount())
                .mapToObj(record -> network.id(network.source(record))
                        + (network.directed() && !network.mutual(record) ? ">" : "-")
                        + network.id(network.target(record))
                        + (network.weighted() ? ":" + network.weight(record) : ""))
                .collect(Collectors.joining(" "));
    }

    static String notes(Network network) {
        return String.join("\n", network.notes());
    }
}
