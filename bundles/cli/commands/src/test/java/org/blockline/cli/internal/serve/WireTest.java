package org.blockline.cli.internal.serve;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import org.blockline.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WireTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    private Wire reading(String bytes) {
        return new Wire(new ByteArrayInputStream(bytes.getBytes(ISO_8859_1)), out);
    }

    @Test
    void arraysFollowTheirLineWithTheLowestByteFirst() throws IOException {
        String bytes = "{\"arrays\":[{\"name\":\"i\",\"type\":\"int32\",\"length\":2},"
                + "{\"name\":\"r\",\"type\":\"float64\",\"length\":1}]}\n"
                + "\n\1\0\0" + "\0\0\0\200" + "\0\0\0\0\0\0\370\77";
        Wire wire = reading(bytes);

        Message message = wire.read().orElseThrow();
        wire.write(message);

        assertThat(message.array("i", Message.Integers.class).entries()).containsExactly(266, Integer.MIN_VALUE);
        assertThat(message.array("r", Message.Reals.class).entries()).containsExactly(1.5);
        assertThat(wire.read()).isEmpty();
        assertThat(out.toString(ISO_8859_1)).isEqualTo(bytes);
    }

    @Test
    void aLongArrayArrivesWhole() throws IOException {
        int[] entries = IntStream.range(0, 40_000).toArray();
        reading("").write(new Message().withArray("long", new Message.Integers(entries)));

        Message message = reading(out.toString(ISO_8859_1)).read().orElseThrow();

        assertThat(message.array("long", Message.Integers.class).entries()).isEqualTo(entries);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "detect football.gml",
                "[1]",
                "{arrays: [{name: a, type: int64, length: 1}]}",
                "{arrays: [{name: a, type: int32, length: -1}]}",
                "{arrays: [{name: a, type: int32}]}"
            })
    void whatIsNoMessageIsRefused(String line) {
        assertThatThrownBy(reading(line + "\n")::read).isInstanceOf(InputException.class);
    }
}
