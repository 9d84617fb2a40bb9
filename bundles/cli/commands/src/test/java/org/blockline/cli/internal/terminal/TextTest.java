package org.blockline.cli.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTest {
    @Test
    void aLongNameIsCutBetweenCharacters() {
        assertThat(Text.name("😀".repeat(40))).isEqualTo("😀".repeat(29) + "...");
    }

    @Test
    void paragraphsBreakAtSpaces() {
        assertThat(Text.paragraph("a bb ccc unbreakable d", 6)).isEqualTo("a bb\nccc\nunbreakable\nd\n");
    }

    @Test
    void aNameCannotSteerTheTerminal() {
        assertThat(Text.name("x\u001B[31m")).isEqualTo("x?[31m");
    }
}
