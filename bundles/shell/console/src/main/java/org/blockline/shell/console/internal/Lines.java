package org.blockline.shell.console.internal;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.blockline.command.Console;

/** Where the shell's commands come from. */
interface Lines extends Closeable {
    /** Where their output goes. */
    Console console();

    /** Called once, before the first command is read. */
    default void attach(Interpreter interpreter) {}

    /** The next whole command, which may span lines, or nothing at the end. */
    Optional<String> next() throws IOException;

    @Override
    default void close() throws IOException {}
}
