package org.blockline.contracts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;
import org.blockline.exporter.Exporter;
import org.blockline.model.Attributes;
import org.blockline.model.Network;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.stage.Context;
import org.blockline.stage.Setting;
import org.junit.jupiter.api.Test;

/** What every {@link Exporter} must do. A provider's test extends this. */
public abstract class ExporterContract {
    /** The exporter under test. */
    protected abstract Exporter exporter();

    /** What the exporter writes for a result at default settings. */
    protected final byte[] bytes(Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter().write(result, out, Context.defaults());
        return out.toByteArray();
    }

    /** The same as UTF-8 text. */
    protected final String text(Result result) throws IOException {
        return new String(bytes(result), StandardCharsets.UTF_8);
    }

    @Test
    public void describesItself() {
        assertThat(exporter().id()).matches("[a-z0-9-]+");
        assertThat(exporter().description()).isNotBlank().doesNotContain("\n");
        assertThat(exporter().suffixes()).isNotEmpty().allMatch(suffix -> suffix.matches("[a-z0-9]+(\\.[a-z0-9]+)*"));
        assertThat(exporter().settings().stream().map(Setting::name)).doesNotHaveDuplicates();
    }

    @Test
    public void writesEveryKindOfNetworkAndLeavesTheStreamOpen() throws IOException {
        List<Detection> detections = new ArrayList<>(List.of(Results.awkwardNames()));
        detections.add(Results.detection(grouped(Graphs.numbered(1).build()), node -> 0));
        detections.add(Results.detection(grouped(Graphs.numbered(3).build()), node -> 0));
        for (int seed = 0; seed < 8; seed++) {
            detections.add(Results.detection(grouped(Graphs.anyKind(12, 30, seed)), node -> node % 3));
        }
        AtomicBoolean closed = new AtomicBoolean();
        ByteArrayOutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                closed.set(true);
            }
        };
        for (Result result : accepted(detections)) {
            exporter().write(result, out, Context.defaults());
        }
        assertThat(out.size()).isPositive();
        assertThat(closed).isFalse();
    }

    @Test
    public void writesTheSameBytesInEveryLocale() throws IOException {
        Locale usual = Locale.getDefault();
        for (Result result : accepted(List.of(Results.awkwardNames()))) {
            byte[] expected = bytes(result);
            assertThat(expected).isNotEmpty();
            for (String other : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(other));
                try {
                    assertThat(bytes(result)).isEqualTo(expected);
                } finally {
                    Locale.setDefault(usual);
                }
            }
        }
    }

    @Test
    public void reportsAStreamThatFails() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("the disk is full");
            }

            @Override
            public void write(byte[] values, int offset, int length) throws IOException {
                write(0);
            }
        };
        for (Result result : accepted(List.of(Results.awkwardNames()))) {
            assertThatThrownBy(() -> exporter().write(result, full, Context.defaults()))
                    .isInstanceOf(IOException.class);
        }
    }

    /** Some formats hold nothing but a network's known groups. */
    private static Network grouped(Network network) {
        Attributes.Builder groups = Attributes.builder();
        List<String> labels = new ArrayList<>();
        for (int node = 0; node < network.nodeCount(); node++) {
            groups.set(node, "group", Attributes.Type.INTEGER, Integer.toString(node % 3));
            labels.add("Node " + node);
        }
        return network.withNodeData(labels, groups.build());
    }

    private List<Result> accepted(List<Detection> detections) {
        List<Result> results = new ArrayList<>(List.of(Results.tracking()));
        for (Detection detection : detections) {
            Arrangement arrangement = detection.arrangement();
            results.addAll(List.of(detection, arrangement, arrangement.input(), Results.assessment(detection)));
        }
        results.removeIf(result -> !exporter().accepts(result.getClass()));
        assertThat(results).as("the results that the exporter accepts").isNotEmpty();
        return results;
    }
}
