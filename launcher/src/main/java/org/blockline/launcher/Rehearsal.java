package org.blockline.launcher;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;

/** Runs the usual commands once, so that Java can archive the classes they load. The start script calls it. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] args) {
        Home home = Home.ofLauncher();
        String football = home.root().resolve("examples/football.gml").toString();
        BundleCache cache = BundleCache.create();
        try {
            CommandRunner runner = new Session(home, cache, false, List.of()).service(CommandRunner.class);
            Console console = new Unseen(
                    InputStream.nullInputStream(),
                    OutputStream.nullOutputStream(),
                    OutputStream.nullOutputStream(),
                    cache.folder());
            runner.run(List.of("detect", football, "-o", "football.json"), console);
            runner.run(List.of("generate", "girvan-newman", "-o", "links.edges"), console);
            runner.run(List.of("detect", "links.edges", "-o", "nodes.csv"), console);
        } finally {
            cache.delete();
            // The framework's threads would keep the process alive.
            System.exit(0);
        }
    }

    private record Unseen(InputStream in, OutputStream out, OutputStream err, Path folder) implements Console {}
}
