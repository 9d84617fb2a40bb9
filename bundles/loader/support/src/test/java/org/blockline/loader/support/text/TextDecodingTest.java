package org.blockline.loader.support.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.blockline.contracts.Sources;
import org.blockline.loader.ReadOptions;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecodingTest {
    private static final String TEXT = "Zoë,東京\nИван,Ελένη\n";

    private final List<String> warnings = new ArrayList<>();

    private String decoded(byte[] bytes, String encoding) throws IOException {
        Context context = Context.defaults()
                .with(ReadOptions.ENCODING, encoding)
                .withListener(new Listener() {
                    @Override
                    public void warning(String message) {
                        warnings.add(message);
                    }
                });
        StringWriter text = new StringWriter();
        try (BufferedReader reader = TextDecoding.open(Sources.of("net", bytes), context)) {
            reader.transferTo(text);
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecidesAndComesOff(String charset) throws IOException {
        assertThat(decoded(("\uFEFF" + TEXT).getBytes(charset), "windows-1251")).isEqualTo(TEXT);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String charset) throws IOException {
        String text = TEXT.repeat(5000);
        assertThat(decoded(text.getBytes(charset), "")).isEqualTo(text);
    }

    @Test
    void aCodePageIsSaidAloudHoweverLateItShows() throws IOException {
        String text = "a,b\r\n".repeat(30_000) + "Zoë,“José”\r\n";
        assertThat(decoded(text.getBytes("windows-1252"), "")).isEqualTo(text);
        assertThat(warnings).singleElement().asString().contains("line 30001", "windows-1252", "--encoding");
    }

    @Test
    void bytesThatTheCodePageLacksStayDistinct() throws IOException {
        assertThat(decoded(new byte[] {(byte) 0x81, ',', (byte) 0x8D}, "")).isEqualTo("\u0081,\u008D");
    }

    @Test
    void theUserMayNameTheEncoding() throws IOException {
        assertThat(decoded("Иван".getBytes(Charset.forName("windows-1251")), "cp1251"))
                .isEqualTo("Иван");
        assertThat(warnings).isEmpty();
        assertThatThrownBy(() -> decoded(new byte[] {'a'}, "klingon")).hasMessageContaining("\"klingon\" is unknown");
    }

    @Test
    void refusesMixedEncodingsAndBinaryData() {
        byte[] mixed = {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9, '\n'};
        assertThatThrownBy(() -> decoded(mixed, "")).hasMessageContaining("net, line 2: the text is not valid UTF-8");
        assertThatThrownBy(() -> decoded(new byte[100], "")).hasMessageContaining("net is a binary file");
        byte[] zeroed = Arrays.copyOf("a b\n".repeat(2000).getBytes(StandardCharsets.UTF_8), 9000);
        assertThatThrownBy(() -> decoded(zeroed, "")).hasMessageContaining("net, line 2001: binary data");
    }

    @Test
    void refusesALineBeyondTheLimit() throws IOException {
        byte[] endless = new byte[Limits.MAX_LINE_LENGTH + (1 << 16)];
        Arrays.fill(endless, (byte) 'a');
        try (BufferedReader reader = TextDecoding.open(Sources.of("net", endless), Context.defaults())) {
            assertThatThrownBy(reader::readLine).hasMessageContaining("net, line 1: longer than");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ".", "1f", "0x1p3", "1e", "e5", "1 2", "Infinity", "--1"})
    void onlyDecimalsAreNumbers(String text) {
        assertThat(Weights.number(text)).isNaN();
    }
}
