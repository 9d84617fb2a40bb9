package org.blockline.loader.support.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.blockline.loader.ReadOptions;
import org.blockline.model.InputException;
import org.blockline.stage.Context;
import org.blockline.support.words.Wording;

/**
 * How a source's bytes spell text, as far as its first bytes and the user tell.
 *
 * @param markLength the bytes of the byte-order mark
 * @param assumed whether UTF-8 is only the default, which a later byte may disprove
 */
public record Encoding(Charset charset, int markLength, boolean assumed) {
    private static final int PROBE_BYTES = 4096;

    /** A byte-order mark overrules {@code --encoding}, which overrules the look of the bytes. */
    public static Encoding of(byte[] head, Context context) {
        Optional<Charset> named = named(context.get(ReadOptions.ENCODING));
        Optional<Encoding> marked = marked(head);
        if (marked.isPresent()) {
            return marked.get();
        }
        Optional<Charset> wide = unmarkedUtf16(head);
        if (named.isPresent()) {
            boolean orderIsOpen = named.get().equals(StandardCharsets.UTF_16);
            return new Encoding(orderIsOpen ? wide.orElse(named.get()) : named.get(), 0, false);
        }
        return new Encoding(wide.orElse(StandardCharsets.UTF_8), 0, wide.isEmpty());
    }

    /** Whether the bytes are UTF-8, though they may end in the middle of a character. */
    public static boolean isUtf8(byte[] head) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
    }

    private static Optional<Charset> named(String name) {
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(commonName(name)));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "The encoding " + Wording.quoted(name) + " is unknown. Common ones are UTF-8, UTF-16,"
                            + " windows-1252, windows-1250, windows-1251, Shift_JIS and GBK.",
                    e);
        }
    }

    /** Python's names, which many users know best. */
    private static String commonName(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "utf-8-sig" -> "UTF-8";
            case "latin-1" -> "ISO-8859-1";
            case "utf-16-le" -> "UTF-16LE";
            case "utf-16-be" -> "UTF-16BE";
            case "mac-roman", "mac_roman" -> "x-MacRoman";
            default -> name;
        };
    }

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it is tried first. */
    private static Optional<Encoding> marked(byte[] head) {
        for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            byte[] mark = "\uFEFF".getBytes(Charset.forName(name));
            if (Arrays.equals(head, 0, Math.min(head.length, mark.length), mark, 0, mark.length)) {
                return Optional.of(new Encoding(Charset.forName(name), mark.length, false));
            }
        }
        return Optional.empty();
    }

    /** In any script, the separators and line ends of UTF-16 have a zero byte, and always on the same side. */
    private static Optional<Charset> unmarkedUtf16(byte[] head) {
        int pairs = Math.min(head.length, PROBE_BYTES) / 2;
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            if (head[i] == 0) {
                int other = head[i ^ 1];
                if (other >= 0 && other < '\t') {
                    return Optional.empty();
                }
                zeros[i % 2]++;
            }
        }
        int most = Math.max(zeros[0], zeros[1]);
        if (most < 2 || most * 16 < pairs || Math.min(zeros[0], zeros[1]) * 3 > most) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
}
