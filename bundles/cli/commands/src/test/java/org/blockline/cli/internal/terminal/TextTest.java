package org.blockline.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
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
        assertThat(Text.figure(value)).isEqualTo(text);
    }

    @Test
    void aLongNameIsCutBetweenCharacters() {
        assertThat(Text.name("😀".repeat(40))).isEqualTo("😀".repeat(29) + "...");
    }

    @Test
    void paragraphsBreakAtSpaces() {
        assertThat(Text.paragraph("a bb ccc unbreakable d", 6)).isEqualTo("a bb\nccc\nunbreakable\nd\n");
    }
}
