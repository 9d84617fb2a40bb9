package org.blockline.support.words;

/** Numbers as text, the same in every locale. It avoids {@link java.util.Formatter}, whose data is slow to load. */
public final class Numbers {
    private Numbers() {}

    /** With commas between the thousands. */
    public static String whole(long number) {
        StringBuilder digits = new StringBuilder(Long.toString(number));
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }
}
