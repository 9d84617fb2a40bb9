package org.blockline.command;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The command line as a service, for whatever has words and streams: the launcher, a shell, a test. Thread-safe. */
@ProviderType
public interface CommandRunner {
    int DONE = 0;
    /** A fault of the program or of a plug-in. */
    int FAULT = 1;
    /** Bad input or usage. */
    int REFUSED = 2;

    int INTERRUPTED = 130;

    /** The names of the commands, such as {@code detect}. */
    List<String> commands();

    /**
     * Runs one command to its end. Every fault becomes a message and a status, except {@link OutOfMemoryError}, whose
     * remedy only the caller knows. The streams are flushed and left open.
     *
     * @param args the words that follow the program's name
     * @return the exit status
     */
    int run(List<String> args, Console console);
}
