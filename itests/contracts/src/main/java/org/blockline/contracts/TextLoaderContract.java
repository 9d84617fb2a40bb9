package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.blockline.loader.GraphLoader;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;

/** The {@link LoaderContract} for a text format, with short ways to state what a text is read as. */
public abstract class TextLoaderContract extends LoaderContract {
    /** A small valid file that uses as much of the format as it can. */
    protected abstract String sampleText();

    @Override
    protected final byte[] sample() {
        return sampleText().getBytes(StandardCharsets.UTF_8);
    }

    protected final Network read(String text) throws IOException {
        return read(text, Context.defaults());
    }

    protected final Network read(String text, Context context) throws IOException {
        return loader().load(Sources.of("file", text), context);
    }

    protected final GraphLoader.Match recognize(String text) {
        return loader().recognize(Sources.of("file", text));
    }

    /** Asserts that the text is refused at the line, with a message that has the words. */
    protected final void assertRefused(String text, int line, String words) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("file, line " + line + ": ")
                .hasMessageContaining(words);
    }

    /** The records by their ids, as {@code a-b} or {@code a>b}, with any weight after a colon. */
    public static String links(Network network) {
        return IntStream.range(0, network.recordCount())
                .mapToObj(record -> network.id(network.source(record))
                        + (network.directed() && !network.mutual(record) ? ">" : "-")
                        + network.id(network.target(record))
                        + (network.weighted() ? ":" + network.weight(record) : ""))
                .collect(Collectors.joining(" "));
    }

    public static List<String> labels(Network network) {
        return IntStream.range(0, network.nodeCount()).mapToObj(network::label).toList();
    }

    /** A node attribute's values, with empty text for a missing one. */
    public static List<String> ofNodes(Network network, String attribute) {
        return column(network.nodeAttributes(), attribute, network.nodeCount());
    }

    /** The same for a link attribute. */
    public static List<String> ofLinks(Network network, String attribute) {
        return column(network.linkAttributes(), attribute, network.recordCount());
    }

    private static List<String> column(Attributes attributes, String name, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> attributes.value(name, row).orElse(""))
                .toList();
    }
}
