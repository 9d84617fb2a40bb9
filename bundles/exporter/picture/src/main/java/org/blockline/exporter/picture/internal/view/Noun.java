package org.blockline.exporter.picture.internal.view;

import org.blockline.support.words.Wording;

/** What the groups of a partition are called. {@link VerdictWords} chooses. */
public enum Noun {
    COMMUNITY("community", "communities"),
    PATCH("patch", "patches");

    private final String one;
    private final String many;

    Noun(String one, String many) {
        this.one = one;
        this.many = many;
    }

    public String one() {
        return one;
    }

    public String many() {
        return many;
    }

    public String count(int count) {
        return Wording.count(count, one, many);
    }
}
