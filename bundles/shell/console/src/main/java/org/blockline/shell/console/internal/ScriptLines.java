package org.blockline.shell.console.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.blockline.command.Console;

/** A script on standard input. Each command runs as soon as it has arrived. */
final class ScriptLines implements Lines {
    private final Console console;
    private final BufferedReader reader;

    ScriptLines(Console console) {
        this.console = console;
        this.reader = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
    }

    @Override
    public Console console() {
        return console;
    }

    @Override
    public Optional<String> next() throws IOException {
        StringBuilder command = new StringBuilder();
        for (String line = reader.readLine(); line != null; line = reader.readLine()) {
            command.append(line.replace("\uFEFF", ""));
            if (!Interpreter.isUnfinished(command.toString())) {
                return Optional.of(command.toString());
            }
            command.append('\n');
        }
        return command.isEmpty() ? Optional.empty() : Optional.of(command.toString());
    }
}
