package org.blockline.support.listing;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import org.blockline.support.text.Limits;

/** Stops a library's parser from filling the memory with one endless token. */
public final class TokenGuard extends FilterReader {
    private final String file;
    private long characters;
    private long line = 1;

    public TokenGuard(Reader text, String file) {
        super(text);
        this.file = file;
    }

    /** Says that the parser has come to a new token, on this line. */
    public void reached(long tokenLine) {
        characters = 0;
        line = tokenLine;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        Limits.checkLength(characters, file, line);
        int count = super.read(into, offset, length);
        characters += count;
        return count;
    }
}
