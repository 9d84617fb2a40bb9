package org.blockline.loader.support.numpy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.blockline.model.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyArrayTest {
    private static NumpyArray array(String type, String shape, String hex) throws IOException {
        String header = "{'descr': '" + type + "', 'fortran_order': True, 'shape': (" + shape + "), }\n";
        String data = new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
        String file = "\223NUMPY\1\0" + (char) header.length() + "\0" + header + data;
        return new NumpyArray(new ByteArrayInputStream(file.getBytes(StandardCharsets.ISO_8859_1)), "a.npy");
    }

    @ParameterizedTest
    @CsvSource({
        "|b1, 01, 1",
        "|i1, fe, -2",
        "|u1, fe, 254",
        ">i2, 0102, 258",
        "<u4, ffffffff, 4294967295",
        "<i8, feffffffffffffff, -2",
        "<u8, 0000000000000080, 9223372036854775808",
        "<f2, 00c1, -2.5",
        "<f2, 0100, 5.9604644775390625e-8",
        "<f4, 0000c03f, 1.5",
        ">f8, 3fb999999999999a, 0.1"
    })
    void readsEachTypeOfNumber(String type, String hex, double expected) throws IOException {
        assertThat(array(type, "1,", hex).nextNumber()).isEqualTo(expected);
    }

    @Test
    void readsTheShapeAndText() throws IOException {
        NumpyArray array = array("<U2", "3L, 40L", "e900000000000000");

        assertThat(array.shape()).containsExactly(3L, 40L);
        assertThat(array.columnMajor()).isTrue();
        assertThat(array.nextText()).isEqualTo("é");
        assertThat(array("|S3", "", "637372").nextText()).isEqualTo("csr");
    }

    @ParameterizedTest
    @CsvSource({"|O, 00, objects", "<c16, 00, complex", "<U1, 61000000, text", "<f8, 0000, cut off"})
    void refusesWhatIsNoNumber(String type, String hex, String cause) {
        assertThatThrownBy(() -> array(type, "1,", hex).nextNumber())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.npy")
                .hasMessageContaining(cause);
    }
}
