package org.blockline.pipeline.engine.internal.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;

/** What a file's name says, and what to say when a file cannot be used. */
final class FileNames {
    private static final String GZIP = ".gz";

    private FileNames() {}

    static boolean gzipped(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(GZIP);
    }

    /** Whether the name ends in one of the suffixes, in any case and with or without {@code .gz} after it. */
    static boolean hasSuffix(String name, List<String> suffixes) {
        String plain = name.substring(0, name.length() - (gzipped(name) ? GZIP.length() : 0))
                .toLowerCase(Locale.ROOT);
        return suffixes.stream().anyMatch(suffix -> plain.endsWith("." + suffix));
    }

    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        } else if (failure instanceof AccessDeniedException) {
            return "permission is denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }
}
