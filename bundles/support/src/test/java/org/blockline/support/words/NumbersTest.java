package org.blockline.support.words;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @Property(seed = "1")
    void thousandsAreSetOffAsTheJdkDoes(@ForAll long number) {
        assertThat(Numbers.whole(number)).isEqualTo(String.format(Locale.ROOT, "%,d", number));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.142|0.1420",
                "0.00123456|0.001235",
                "0|0",
                "36|36",
                "412.345|412.3",
                "-1234567.8|-1,234,568",
                "1e-9|1E-9",
                "NaN|NaN"
            })
    void figuresKeepFourDigits(double value, String text) {
        assertThat(Numbers.figure(value)).isEqualTo(text);
    }

    @Test
    void aCountTakesTheWordsThatFitIt() {
        assertThat(Wording.count(1, "community")).isEqualTo("1 community");
        assertThat(Wording.count(0, "community")).isEqualTo("0 communities");
        assertThat(Wording.count(1200, "row was", "rows were")).isEqualTo("1,200 rows were");
    }

    @Property(tries = 300, seed = "1")
    void sixPlacesAreSpelledAsBigDecimalSpellsThem(@ForAll int millionths) {
        assertThat(Numbers.sixPlaces(millionths / 1e6))
                .isEqualTo(
                        BigDecimal.valueOf(millionths, 6).stripTrailingZeros().toPlainString());
    }

    @Test
    void whatRoundsToZeroHasNoSign() {
        assertThat(List.of(Numbers.sixPlaces(-1e-9), Numbers.sixPlaces(-1), Numbers.sixPlaces(20), Numbers.share(1.5)))
                .containsExactly("0", "-1", "20", "1");
    }
}
