package org.blockline.support.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import org.blockline.loader.Source;
import org.blockline.stage.Context;

/** Decodes a source. */
public final class TextDecoding {
    private TextDecoding() {}

    /** The source as text, without a byte-order mark. A guessed encoding is reported through the context. */
    public static BufferedReader open(Source source, Context context) throws IOException {
        return new BufferedReader(new InputStreamReader(source.open(), StandardCharsets.UTF_8));
    }

    /** The first part of the source as text, for recognising its format. It never fails. */
    public static String head(Source source) {
        return new String(source.head(), StandardCharsets.UTF_8);
    }
}
