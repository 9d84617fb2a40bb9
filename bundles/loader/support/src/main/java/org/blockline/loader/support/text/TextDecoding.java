package org.blockline.loader.support.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.blockline.loader.Source;
import org.blockline.model.InputException;
import org.blockline.stage.Context;

/** The one place where a source's bytes become text. */
public final class TextDecoding {
    private static final int PROBE_CHARACTERS = 1024;
    private static final int HEAD_BYTES = 1 << 16;

    private TextDecoding() {}

    /**
     * The source as text, without a byte-order mark. A guessed encoding is reported through the context. Reading
     * checks for cancellation, and that each line keeps to the {@linkplain Limits#MAX_LINE_LENGTH limit}.
     */
    public static BufferedReader open(Source source, Context context) throws IOException {
        return open(source, context, true);
    }

    /** The same for a format that needs no line ends, and whose parser limits its tokens. */
    public static BufferedReader unlimited(Source source, Context context) throws IOException {
        return open(source, context, false);
    }

    private static BufferedReader open(Source source, Context context, boolean limited) throws IOException {
        byte[] head = source.head();
        Encoding encoding = Encoding.of(head, context);
        if (isBinary(head, encoding)) {
            throw new InputException(source.name() + " is a binary file, not text. Export the network as CSV or"
                    + " GraphML; or, if it is text, name its encoding with --encoding.");
        }
        InputStream in = source.open();
        in.skipNBytes(encoding.markLength());
        return new BufferedReader(new DecodingReader(in, encoding, source.name(), limited, context));
    }

    /** The first part of the source as text, for recognising its format. It never fails. */
    public static String head(Source source) {
        byte[] head = source.head();
        return lenient(head, Encoding.of(head, Context.defaults()), head.length);
    }

    /** The first few characters that are no blanks, for a signature. */
    public static String start(Source source) {
        byte[] head = source.head();
        return lenient(head, Encoding.of(head, Context.defaults()), PROBE_CHARACTERS)
                .stripLeading();
    }

    /** The first whole lines that are not blank, without the blanks around them. */
    public static List<String> headLines(Source source, int most) {
        List<String> lines = head(source)
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        int whole = source.head().length < HEAD_BYTES ? lines.size() : Math.max(0, lines.size() - 1);
        return lines.subList(0, Math.min(most, whole));
    }

    /** Whether the source starts with something other than text. */
    public static boolean isBinary(Source source) {
        byte[] head = source.head();
        return isBinary(head, Encoding.of(head, Context.defaults()));
    }

    private static boolean isBinary(byte[] head, Encoding encoding) {
        String text = lenient(head, encoding, PROBE_CHARACTERS);
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == 0) {
                return true;
            }
            controls += c < ' ' && !Character.isWhitespace(c) ? 1 : 0;
        }
        return controls > 1 && controls * 25 > text.length();
    }

    private static String lenient(byte[] head, Encoding encoding, int most) {
        Charset charset = encoding.charset();
        return new String(head, encoding.markLength(), Math.min(most, head.length - encoding.markLength()), charset);
    }
}
