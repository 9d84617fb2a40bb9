package org.blockline.support.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.model.Attributes;
import org.blockline.support.words.Numbers;
import org.junit.jupiter.api.Test;

class ColumnTest {
    private static Column column(Attributes.Type type, String... values) {
        Attributes.Builder attributes = Attributes.builder();
        for (int row = 0; row < values.length; row++) {
            attributes.set(row, "a", type, values[row]);
        }
        return Column.of(attributes.build(), "a", values.length);
    }

    @Test
    void anAttributeThatBeliesItsTypeIsText() {
        assertThat(column(Attributes.Type.INTEGER, "7", "007").type()).isEqualTo(Attributes.Type.TEXT);
        assertThat(column(Attributes.Type.REAL, "1.5", "=1+1").type()).isEqualTo(Attributes.Type.TEXT);
        assertThat(column(Attributes.Type.REAL, "1e999").type()).isEqualTo(Attributes.Type.TEXT);
    }

    @Test
    void typedValuesAreSpelledAsInJson() {
        assertThat(column(Attributes.Type.REAL, "+.5").at(0)).isEqualTo("0.5");
        assertThat(column(Attributes.Type.BOOLEAN, "TRUE").at(0)).isEqualTo("true");
    }

    @Property(seed = "1")
    void aShareHasNoTrailingZeros(@ForAll @IntRange(min = 0, max = 1_000_000) int millionths) {
        assertThat(Numbers.share(millionths / 1e6))
                .isEqualTo(
                        BigDecimal.valueOf(millionths, 6).stripTrailingZeros().toPlainString());
    }
}
