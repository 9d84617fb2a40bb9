package org.blockline.contracts;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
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
        return new Source() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public InputStream open() {
                return new ByteArrayInputStream(content);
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
