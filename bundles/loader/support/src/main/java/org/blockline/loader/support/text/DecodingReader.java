package org.blockline.loader.support.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.blockline.model.InputException;
import org.blockline.stage.Context;

/**
 * Decodes strictly, so that two names never become one by a replacement character. Text that was taken for UTF-8
 * goes on as Windows-1252 if the first bytes beyond ASCII prove that wrong, however late they come.
 */
final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 14;

    private final InputStream in;
    private final String file;
    private final boolean limitsLines;
    private final Context context;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();
    private CharsetDecoder decoder;
    private boolean undecided;
    private boolean guessed;
    private boolean ended;
    private long line = 1;
    private long lineLength;
    private char previous;

    DecodingReader(InputStream in, Encoding encoding, String file, boolean limitsLines, Context context) {
        this.limitsLines = limitsLines;
        this.in = in;
        this.file = file;
        this.context = context;
        this.decoder = encoding.charset().newDecoder();
        this.undecided = encoding.assumed();
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);

        return count;
    }

    private void decodeMore() throws IOException {
        context.checkCancelled();
        bytes.compact();
        int wanted = bytes.remaining();
        int got = in.readNBytes(bytes.array(), bytes.position(), wanted);
        ended = got < wanted;
        bytes.position(bytes.position() + got).flip();
        CoderResult result = decoder.decode(bytes, chars.clear(), ended);
        // Five bytes mean nothing in Windows-1252, but do in the code page that it may stand in for.
        while (guessed && result.isError() && chars.hasRemaining()) {
            chars.put((char) (bytes.get() & 0xFF));
            result = decoder.decode(bytes, chars, ended);
        }
        scan(chars.flip());
        if (result.isError() && !guessed) {
            turnToCodePage();
        }
    }

    private void scan(CharBuffer decoded) {
        char[] text = decoded.array();
        for (int i = 0; i < decoded.limit(); i++) {
            char c = text[i];
            if (c == '\r' || (c == '\n' && previous != '\r')) {
                line++;
            } else if (c == 0) {
                throw InputException.at(file, line, "binary data in the text. The file is damaged: save it again.");
            } else if (c >= 0x80) {
                undecided = false;
            }
            lineLength = c == '\r' || c == '\n' ? 0 : lineLength + 1;
            if (lineLength > Limits.MAX_LINE_LENGTH && limitsLines) {
                Limits.checkLength(lineLength, file, line);
            }
            previous = c;
        }
    }

    private void turnToCodePage() {
        if (!undecided) {
            throw InputException.at(
                    file,
                    line,
                    "the text is not valid " + decoder.charset() + ". If the file is neither cut off nor damaged, name"
                            + " its encoding, as in --encoding windows-1252.");
        }
        decoder = Charset.forName("windows-1252").newDecoder();
        guessed = true;
        context.warn(file + " is not UTF-8 (see line " + line + "), so it was read as windows-1252. If names look"
                + " wrong, give its encoding, as in --encoding windows-1251.");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
