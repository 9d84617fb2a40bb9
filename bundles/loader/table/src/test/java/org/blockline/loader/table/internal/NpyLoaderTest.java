package org.blockline.loader.table.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.blockline.contracts.Sources;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.stage.Context;
import org.junit.jupiter.api.Test;

class NpyLoaderTest {
    private static Network load(Context context, String shape, boolean fortran, double... values) throws IOException {
        String header =
                "{'descr': '<f8', 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': " + shape + "}\n";
        ByteBuffer bytes = ByteBuffer.allocate(10 + header.length() + Double.BYTES * values.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("\223NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(StandardCharsets.ISO_8859_1));
        Arrays.stream(values).forEach(bytes::putDouble);
        return new NpyLoader().load(Sources.of("a.npy", bytes.array()), context);
    }

    @Test
    void readsPointsInEitherOrder() throws IOException {
        String expected = "[column1, column2] 1(1.0 2.0) 2(3.0 4.0) 3(5.0 6.0) []";
        assertThat(PointTableTest.shown(load(PointTableTest.POINTS, "(3, 2)", false, 1, 2, 3, 4, 5, 6)))
                .isEqualTo(expected);
        assertThat(PointTableTest.shown(load(PointTableTest.POINTS, "(3, 2)", true, 1, 3, 5, 2, 4, 6)))
                .isEqualTo(expected);
    }

    @Test
    void readsASquareArrayAsAMatrixInEitherOrder() throws IOException {
        assertThat(Texts.links(load(Context.defaults(), "(2, 2)", false, 0, 2, 3, 0)))
                .isEqualTo("1>2:2.0 2>1:3.0");
        assertThat(Texts.links(load(Context.defaults(), "(2, 2)", true, 0, 2, 3, 0)))
                .isEqualTo("2>1:2.0 1>2:3.0");
    }

    @Test
    void refusesWhatIsMissingCutOffOrOfAnotherShape() {
        assertThatThrownBy(() -> load(PointTableTest.POINTS, "(2, 2)", false, 1, 2, Double.NaN, 4))
                .hasMessageContaining("row 2: the value in column 1");
        assertThatThrownBy(() -> load(PointTableTest.POINTS, "(400000000, 400000000)", false, 1, 2))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut off");
        assertThatThrownBy(() -> load(PointTableTest.POINTS, "(1, 1, 1)", false, 1))
                .hasMessageContaining("two axes");
        assertThatThrownBy(() -> load(Context.defaults(), "(1, 2)", false, 1.5, -2))
                .hasMessageContaining("--points");
    }
}
