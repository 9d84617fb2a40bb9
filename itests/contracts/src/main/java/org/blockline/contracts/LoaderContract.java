package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.blockline.loader.GraphLoader;
import org.blockline.loader.Source;
import org.blockline.model.Attributes;
import org.blockline.model.Graph;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.Workers;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

/** What every {@link GraphLoader} must do. A provider's test extends it. */
public abstract class LoaderContract {
    private static final int DAMAGED_COPIES = 300;

    protected abstract GraphLoader loader();

    /** A small valid file in the loader's format, with at least two links. If it is text, it is UTF-8. */
    protected abstract byte[] sample();

    /** Whether the format is text, in which encoding and line ends make no difference. */
    protected boolean isText() {
        return true;
    }

    /** The nodes, records and kind of a network as lines, for comparing two networks. */
    public static List<String> listing(Network network) {
        List<String> lines = new ArrayList<>();
        lines.add("directed " + network.directed() + ", weighted " + network.weighted());
        for (int node = 0; node < network.nodeCount(); node++) {
            lines.add(network.id(node) + " is " + network.label(node) + (network.secondMode(node) ? ", mode 2" : "")
                    + values(network.nodeAttributes(), node));
        }
        for (int record = 0; record < network.recordCount(); record++) {
            lines.add(network.source(record) + (network.mutual(record) ? " <> " : " > ") + network.target(record) + " "
                    + network.weight(record) + values(network.linkAttributes(), record));
        }
        return lines;
    }

    private static String values(Attributes attributes, int row) {
        return attributes.names().stream()
                .map(name -> ", " + name + "=" + attributes.value(name, row).orElse(""))
                .collect(Collectors.joining());
    }

    private Source source(byte[] content) {
        return Sources.of("sample." + loader().suffixes().get(0), content);
    }

    private Network load(byte[] content) throws IOException {
        return loader().load(source(content), Context.defaults());
    }

    @Test
    protected void describesItself() {
        assertThat(loader().id()).matches("[a-z0-9-]+");
        assertThat(loader().description()).isNotBlank().doesNotContain("\n");
        assertThat(loader().suffixes()).isNotEmpty().allMatch(suffix -> suffix.matches("[a-z0-9][a-z0-9.]*"));
        assertThat(loader().settings()).isEqualTo(loader().settings());
    }

    @Test
    protected void recognisesAndReadsItsSample() throws IOException {
        assertThat(loader().recognize(source(sample()))).isNotEqualTo(GraphLoader.Match.NO);
        Network network = load(sample());
        assertThat(network.name()).isEqualTo(source(sample()).name());
        assertThat(network.recordCount()).isGreaterThanOrEqualTo(2);
    }

    @Test
    protected void keepsNoStateBetweenCalls() throws IOException {
        GraphLoader loader = loader();
        Network first = loader.load(source(sample()), Context.defaults());
        Network second = loader.load(source(sample()), Context.defaults().withWorkers(Workers.of(3, () -> false)));
        assertThat(listing(second)).isEqualTo(listing(first));
    }

    @Test
    protected void readsTextInAnyUnicodeEncodingWithAnyLineEnds() throws IOException {
        List<String> expected = listing(load(sample()));
        String text = new String(sample(), StandardCharsets.UTF_8);
        List<Charset> charsets = List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE);
        for (Charset charset : isText() ? charsets : List.<Charset>of()) {
            for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                byte[] content = ("\uFEFF" + text.replace("\n", lineEnd)).getBytes(charset);
                assertThat(loader().recognize(source(content))).isNotEqualTo(GraphLoader.Match.NO);
                assertThat(listing(load(content))).as(charset.name()).isEqualTo(expected);
            }
        }
    }

    @Test
    protected void refusesNoise() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        assertThat(loader().recognize(source(noise))).isEqualTo(GraphLoader.Match.NO);
        assertThatThrownBy(() -> load(noise)).isInstanceOf(InputException.class).hasMessageContaining("sample.");
    }

    @Test
    protected void stopsWhenCancelled() {
        Context cancelled = Context.defaults().withWorkers(Workers.of(1, () -> true));
        assertThatThrownBy(() -> loader().load(source(sample()), cancelled)).isInstanceOf(CancellationException.class);
    }

    @Test
    protected void doesNotBlameTheFileForALackOfMemory() {
        byte[] sample = sample();
        for (int good : List.of(0, sample.length / 3, sample.length / 2)) {
            Source failing = Sources.failing(source(sample).name(), sample, good, new OutOfMemoryError());
            assertThatThrownBy(() -> loader().load(failing, Context.defaults())).isInstanceOf(OutOfMemoryError.class);
        }
    }

    @Test
    protected void endsInANetworkOrAClearErrorWhateverTheDamage() {
        Random random = new Random(2);
        byte[] sample = sample();
        for (int copy = 0; copy < DAMAGED_COPIES; copy++) {
            byte[] damaged = damaged(sample, random);
            assertThatCode(() -> loadOrRefuse(damaged))
                    .as("copy %d:%n%s", copy, isText() ? new String(damaged, StandardCharsets.UTF_8) : "")
                    .doesNotThrowAnyException();
        }
    }

    private void loadOrRefuse(byte[] content) throws IOException {
        loader().recognize(source(content));
        try {
            Graph.of(load(content));
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("sample.");
        }
    }

    /** The content cut off, or with a few bytes dropped, changed, or copied in from another place. */
    private static byte[] damaged(byte[] content, Random random) {
        int at = random.nextInt(content.length);
        int from = random.nextInt(content.length);
        int span = 1 + random.nextInt(8);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(content, 0, at);
        int rest = switch (random.nextInt(4)) {
            case 0 -> content.length;
            case 1 -> Math.min(content.length, at + span);
            case 2 -> {
                out.write(random.nextInt(256));
                yield at + 1;
            }
            default -> {
                out.write(content, from, Math.min(span, content.length - from));
                yield at;
            }
        };
        out.write(content, rest, content.length - rest);
        return out.toByteArray();
    }
}
