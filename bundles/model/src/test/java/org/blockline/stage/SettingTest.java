package org.blockline.stage;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Settings read what they declare, and nothing else. */
class SettingTest {
    @Test
    void numbersKeepToTheirTypeAndRange() {
        Setting<Integer> agents = Setting.integer("agents", 50, 2, 10_000, "How many.");
        assertThat(agents.parse("1e3")).contains(1000);
        assertThat(Stream.of("1", "2.5", "NaN", "3d", "").map(agents::parse)).containsOnly(Optional.empty());
        assertThat(Setting.number("share", 0.5, 0, 1, "A share.").range()).isEqualTo("0 to 1");
    }

    @Test
    void twoSettingsOfOneNameStayApart() {
        Setting<Boolean> first = Setting.flag("polish", true, "One stage's.");
        Setting<Boolean> second = Setting.flag("polish", true, "Another's.");
        Context context = Context.defaults().with(first, first.parse("FALSE").orElseThrow());
        assertThat(List.of(context.get(first), context.get(second))).containsExactly(false, true);
    }
}
