package org.blockline.loader.support.listing;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.blockline.loader.support.text.Limits;

/** Stops a library's parser from filling the memory with one endless token. */
public final class TokenGuard extends FilterReader {
    private final String file;
    private long characters;
    private int lastCount;
    private long line = 1;

    public TokenGuard(Reader text, String file) {
        super(text);
        this.file = file;
    }

    /** Says that the parser has come to a new token, on this line. */
    public void reached(long tokenLine) {
        // It may have started anywhere in what the parser read last.
        characters = lastCount;
        line = tokenLine;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        lastCount = super.read(into, offset, length);
        characters += lastCount;
        Limits.checkLength(characters, file, line);
        return lastCount;
    }
}
