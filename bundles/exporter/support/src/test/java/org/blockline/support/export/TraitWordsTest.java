package org.blockline.support.export;

import static org.assertj.core.api.Assertions.assertThat;

import org.blockline.result.Traits;
import org.junit.jupiter.api.Test;

class TraitWordsTest {
    private record High(String attribute, Traits.Kind kind, String value, double inside, double overall, String name)
            implements Traits.Trait {}

    private static String words(double inside, double overall) {
        return TraitWords.besideName(new High("age", Traits.Kind.HIGH, "high", inside, overall, "high age"));
    }

    @Test
    void bothMeansEndAtTheSameDecimalPlace() {
        assertThat(words(1.2684, -1.7e-6)).isEqualTo("mean 1.27 here, 0 overall");
        assertThat(words(61_549, 4_321)).isEqualTo("mean 61,500 here, 4,300 overall");
    }
}
