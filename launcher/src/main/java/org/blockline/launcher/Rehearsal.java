package org.blockline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;

/**
 * Makes what shortens later starts. The start script calls it twice in an empty working folder: with {@code prepare}
 * for a {@link WarmStart}, and then with {@code run}, while Java logs and archives the classes of the usual commands.
 */
public final class Rehearsal {
    private static final WarmStart WARM = new WarmStart(Path.of("bundles").toAbsolutePath());
    private static final Console UNSEEN =
            new Unseen(InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        try {
            if (args[0].equals("prepare")) {
                Container container = WARM.prepare(Home.ofLauncher());
                run(container, "generate", "girvan-newman", "-o", "links.edges");
                WARM.save(container);
            } else {
                runUsualCommands(WARM.start().orElseThrow());
            }
        } finally {
            // The framework's threads would keep the process alive.
            System.exit(0);
        }
    }

    private static void runUsualCommands(Container container) throws IOException {
        run(container, "detect", "links.edges", "-o", "nodes.csv");
        Files.write(WARM.classList(), Preloader.listOf(Files.readAllLines(Path.of("classes.log"))));
        Path football = Home.ofLauncher().root().resolve("examples/football.gml");
        run(container, "detect", football.toString(), "-o", "football.json");
        // What the program does before it has a container.
        Main.canStartWarm(Arguments.parse(List.of()), Home.ofLauncher());
    }

    private static void run(Container container, String... words) {
        container.service(CommandRunner.class).run(List.of(words), UNSEEN);
    }

    private record Unseen(InputStream in, OutputStream out, OutputStream err) implements Console {}
}
