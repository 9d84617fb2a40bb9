package org.blockline.contracts;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.blockline.loader.Source;

/** Content for testing loaders. */
public final class Sources {
    private static final int HEAD_BYTES = 1 << 16;

    private Sources() {}

    /** Text in UTF-8. */
    public static Source of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Source of(String name, byte[] content) {
        return of(name, content, () -> new ByteArrayInputStream(content));
    }

    /** Content whose stream throws the error after so many bytes. */
    static Source failing(String name, byte[] content, int goodBytes, Error error) {
        return of(name, content, () -> new FilterInputStream(new ByteArrayInputStream(content, 0, goodBytes)) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (available() == 0) {
                    throw error;
                }
                return super.read(into, offset, length);
            }
        });
    }

    private static Source of(String name, byte[] content, Supplier<InputStream> stream) {
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return stream.get();
            }

            @Override
            public byte[] head() {
                return Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES));
            }

            @Override
            public Optional<Path> file() {
                return Optional.empty();
            }
        };
    }
}
