package org.blockline.loader.support.table;

import org.blockline.support.words.Wording;

/** Counts the rows that share an oddity, so that one note can speak for them all. */
final class Tally {
    private final String oddity;
    private long count;
    private long firstLine;

    Tally(String oddity) {
        this.oddity = oddity;
    }

    void add(long line) {
        firstLine = count++ == 0 ? line : firstLine;
    }

    void report(Reading reading) {
        report(reading, "");
    }

    /** For a sentence whose end is known only after the last row. */
    void report(Reading reading, String ending) {
        if (count > 0) {
            String more = count == 1 ? "" : " The same goes for " + Wording.count(count - 1, "more row.", "more rows.");
            reading.note(firstLine, oddity + ending + more);
        }
    }
}
