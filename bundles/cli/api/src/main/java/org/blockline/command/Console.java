package org.blockline.command;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** Where a command runs. Text is written in UTF-8. */
@ConsumerType
public interface Console {
    /** What {@code -} in place of a file reads. */
    InputStream in();

    /** Carries the result. */
    OutputStream out();

    /** Carries progress, warnings and faults. */
    OutputStream err();

    /** The folder against which relative paths are resolved. */
    default Path folder() {
        return Path.of("");
    }

    /** Whether a person sees the result, so that it may have a picture. */
    default boolean outIsTerminal() {
        return false;
    }

    /** Whether progress may be drawn as a bar. */
    default boolean errIsTerminal() {
        return false;
    }

    /** The terminal's width in columns. */
    default int width() {
        return 80;
    }

    /** The value of an environment variable, such as {@code NO_COLOR}. */
    default Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name));
    }

    /** Once this is true, the command stops within a second. It is called often and from any thread. */
    default boolean cancelled() {
        return false;
    }
}
