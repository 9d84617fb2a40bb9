package org.blockline.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Attributes;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.stage.Context;
import org.blockline.stage.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsTest {
    private final List<String> notes = new ArrayList<>();
    private Context context = Context.defaults().withListener(new Listener() {
        @Override
        public void warning(String message) {
            notes.add(message);
        }
    });

    /** Link i joins the nodes "a" + i and "b" + i. */
    private static Network timed(String... times) {
        NetworkBuilder builder = Network.builder();
        for (int i = 0; i < times.length; i++) {
            builder.link("a" + i, "b" + i).linkAttributes().set(i, "time", Attributes.Type.TEXT, times[i]);
        }
        return builder.build();
    }

    private List<String> cut(String window, String step, String times) {
        return new Windows(timed(times.split(";", -1)), window, step, context)
                .stream().map(part -> part.name() + "=" + part.recordCount()).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10   | 10   | 0;9;10;25                          | 0 to 10=2;10 to 20=1;20 to 30=1
            5    | 5    | 1991;1995;1996                     | 1991 to 1996=2;1996 to 2001=1
            3600 | 3600 | 31220;32400                        | 28800 to 32400=1;32400 to 36000=1
            0.1  | 0.1  | -0.0;0.3;0.29                      | 0 to 0.1=1;0.2 to 0.3=1;0.3 to 0.4=1
            4    | 2    | 0;2;4;5                            | 0 to 4=2;2 to 6=3
            1    | 3    | -3;-2;0                            | -3 to -2=1;0 to 1=1
            1h   | 1h   | 31220;118000                       | day 1 08:00 to 09:00=1;day 2 08:00 to 09:00=1
            1d   | 1d   | 1709596800000;1709683200000        | 2024-03-05=1;2024-03-06=1
            1mo  | 1mo  | 2024-01-31;2024-02-29 23:59        | 2024-01-01 to 2024-01-31=1;2024-02-01 to 2024-02-29=1
            1mo  | 1mo  | 20240131;20240201                  | 2024-01-01 to 2024-01-31=1;2024-02-01 to 2024-02-29=1
            2y   | 2y   | 1999;2001                          | 1999-01-01 to 2000-12-31=1;2001-01-01 to 2002-12-31=1
            week | week | 03/04/2024;13/04/2024              | 2024-04-03 to 2024-04-09=1;2024-04-10 to 2024-04-16=1
            1d   | 1d   | 03/04/2024;03/13/2024              | 2024-03-04=1;2024-03-13=1
            15m  | 15m  | 2024-03-05 23:50                   | 2024-03-05 23:45 to 2024-03-06 00:00=1
            1d   | 1d   | 2024-03-05T23:00+02:00;2024-03-05T23:00Z | 2024-03-05 +02:00=1;2024-03-06 +02:00=1
            """)
    void cutsAsWorkedOutByHand(String window, String step, String times, String expected) {
        assertThat(cut(window, step, times)).containsExactly(expected.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1d   | 1d  | 03/04/2024;05/04/2024 | --dates dmy or --dates mdy
            1d   | 1d  | 13/04/2024;04/14/2024 | link 2, from a1 to b1, has the time '04/14/2024', which is no date with the day first
            7    | 7   | 2024-03-05            | Give the window a unit
            1    | 1   | 1;NA                  | the time 'NA', which is no number
            1    | 1   | soon                  | neither a number nor a date
            1    | 1   | ;                     | --time
            1    | 1   | 0;1700000000          | about 1700000000 windows
            0    | 1   | 1                     | --window takes a positive number
            1    | 2q  | 1                     | --step takes a positive number
            1M   | 1M  | 1                     | minutes or months
            .5mo | 1mo | 1                     | whole months
            1d   | 1   | 2024-03-05            | both a unit
            """)
    void refusesWithTheRemedy(String window, String step, String times, String message) {
        assertThatThrownBy(() -> cut(window, step, times))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theUserSettlesDayAndMonth() {
        context = context.with(ReadOptions.DATES, "mdy");
        assertThat(cut("1d", "1d", "03/04/2024;05/04/2024")).containsExactly("2024-03-04=1", "2024-05-04=1");
        context = context.with(ReadOptions.DATES, "dmy");
        assertThat(cut("1d", "1d", "03/04/2024;05/04/2024")).containsExactly("2024-04-03=1", "2024-04-05=1");
    }

    @Test
    void saysWhatItLeftOut() {
        context = context.with(ReadOptions.START, "5");
        assertThat(cut("10", "10", "1;2;5;;40")).containsExactly("5 to 15=1", "35 to 45=1");
        assertThat(notes)
                .containsExactly(
                        "1 link has no time, and was left out.",
                        "2 links lie before or between the windows, and were left out.",
                        "2 windows have no links, and were skipped. Communities last across such a gap.");
    }

    @Test
    void monthsFromTheThirtyFirstLeaveNoGap() {
        context = context.with(ReadOptions.START, "2023-01-31");
        assertThat(cut("1mo", "1mo", "2023-01-31;2023-03-30"))
                .containsExactly("2023-01-31 to 2023-02-27=1", "2023-02-28 to 2023-03-30=1");
    }

    @Test
    void aWindowKeepsWeightsModesLabelsAndAttributes() {
        NetworkBuilder builder = Network.builder().link("early", "gone");
        int user = builder.node("x");
        builder.link(user, builder.secondModeNode("x"), 2.5).label(user, "Ex");
        builder.nodeAttributes().set(user, "class", Attributes.Type.TEXT, "1A");
        builder.linkAttributes().set(0, "time", Attributes.Type.TEXT, "0").set(1, "time", Attributes.Type.TEXT, "1");

        Network window = new Windows(builder.build(), "1", "1", context).get(1);

        assertThat(window.nodeCount()).isEqualTo(2);
        assertThat(window.label(0)).isEqualTo("Ex");
        assertThat(window.nodeAttributes().value("class", 0)).contains("1A");
        assertThat(window.secondMode(1)).isTrue();
        assertThat(window.weight(0)).isEqualTo(2.5);
    }

    @Property(seed = "8")
    void eachWindowHoldsTheLinksOfItsSpan(
            @ForAll @IntRange(min = 1, max = 12) int length,
            @ForAll @IntRange(min = 1, max = 12) int step,
            @ForAll long seed) {
        int[] times = new SplittableRandom(seed).ints(25, -30, 30).toArray();
        Network network = timed(IntStream.of(times).mapToObj(Integer::toString).toArray(String[]::new));
        Set<String> seen = new HashSet<>();
        for (Network window : new Windows(network, "" + length, "" + step, context)) {
            int start =
                    Integer.parseInt(window.name().substring(0, window.name().indexOf(' ')));
            List<String> sources = IntStream.range(0, window.recordCount())
                    .mapToObj(record -> window.id(window.source(record)))
                    .toList();
            assertThat(sources)
                    .isEqualTo(IntStream.range(0, times.length)
                            .filter(i -> times[i] >= start && times[i] < start + length)
                            .mapToObj(i -> "a" + i)
                            .toList());
            seen.addAll(sources);
        }
        int first = IntStream.of(times).min().orElseThrow();
        assertThat(seen).hasSize((int) IntStream.of(times)
                .filter(time -> (time - first) % step < length)
                .count());
    }

    @Test
    void dayNumbersAreNotTakenForSecondsInSilence() {
        assertThat(cut("1d", "1d", "45292;45292.99999;45293")).containsExactly("2024-01-01=2", "2024-01-02=1");
        assertThat(notes).singleElement().asString().contains("serial days");

        cut("1h", "1h", "19723;19800");

        assertThat(notes).anyMatch(note -> note.contains("could also be the day numbers"));
    }
}
