package org.blockline.track;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WrittenDateTest {
    private static Optional<LocalDateTime> dayFirst(String text) {
        return WrittenDate.parse(text).flatMap(date -> date.resolve(true, ZoneOffset.UTC));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-05                        | 2024-03-05T00:00
            2024/3/5 9:07                     | 2024-03-05T09:07
            2024-03-05T14:30:15.25Z           | 2024-03-05T14:30:15.25
            2024-03-05 14:30:00+02:00         | 2024-03-05T12:30
            2024-03-05 14:30:00 UTC           | 2024-03-05T14:30
            2024-03-05 00:30:00+01            | 2024-03-04T23:30
            2024-03                           | 2024-03-01T00:00
            03/2024                           | 2024-03-01T00:00
            20240305                          | 2024-03-05T00:00
            20240305T143000Z                  | 2024-03-05T14:30
            05.03.2024, 14:30                 | 2024-03-05T14:30
            5/3/24 12:05 AM                   | 2024-03-05T00:05
            5/3/69 12:05 p.m.                 | 1969-03-05T12:05
            5-Mar-24                          | 2024-03-05T00:00
            March 5th, 2024 at 3pm            | 2024-03-05T15:00
            1st of August 2024                | 2024-08-01T00:00
            Sept 2024                         | 2024-09-01T00:00
            Tue, 5 Mar 2024 10:00:00 -0100    | 2024-03-05T11:00
            Tue Mar 05 10:00:00 +0000 2024    | 2024-03-05T10:00
            05/Mar/2024:13:55:36 -0700        | 2024-03-05T20:55:36
            08:30                             | 1970-01-01T08:30
            """)
    void readsDatesAsPeopleWriteThem(String text, LocalDateTime expected) {
        assertThat(dayFirst(text)).contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NA",
                "yesterday",
                "31/02/2024",
                "2024-13-01",
                "5 March",
                "Mar-24",
                "2024-03-05 25:00",
                "2024-03-05 10:00 EST",
                "1/2/3",
                "2024-1-2-3",
                "2024-03-99999999999"
            })
    void readsNothingIntoTheRest(String text) {
        assertThat(dayFirst(text)).isEmpty();
    }
}
