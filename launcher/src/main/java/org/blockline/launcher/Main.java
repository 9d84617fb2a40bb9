package org.blockline.launcher;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.blockline.command.CommandRunner;
import org.jspecify.annotations.Nullable;

/** The program: starts the container and hands it the arguments. */
public final class Main {
    /** How long Ctrl-C waits for the command to remove what it has half written. */
    private static final long GRACE_MILLIS = 500;

    private static final long MEGABYTE = 1 << 20;
    private static final String SHELL_HELP = """
            Usage: blockline shell [--plugins DIR]...

            Starts a live container with Blockline's commands and Gogo's. Plug-ins and defaults that change in
            the plugins folders take effect on the next command. Commands come from the terminal, or as a script
            from standard input. Type help in the shell for a list.
            """;

    private final ProcessConsole console = new ProcessConsole();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile @Nullable BundleCache cache;

    private Main() {}

    public static void main(String[] args) {
        // The console writes the result. Whatever else a bundle prints must not get into it.
        System.setOut(System.err);
        System.exit(new Main().run(List.of(args)));
    }

    private int run(List<String> words) {
        Runtime.getRuntime().addShutdownHook(new Thread("blockline-exit") {
            // The first lambda that is not archived costs ten milliseconds.
            @Override
            public void run() {
                leave();
            }
        });
        try {
            return dispatch(words);
        } catch (OutOfMemoryError e) {
            tell(outOfMemory(Runtime.getRuntime().maxMemory()));
            return CommandRunner.FAULT;
        } catch (RuntimeException | Error fault) {
            tell(fault instanceof IllegalStateException ? String.valueOf(fault.getMessage()) : fault.toString());
            if (!console.variable("BLOCKLINE_TRACE").orElse("").isEmpty()) {
                fault.printStackTrace();
            }
            return CommandRunner.FAULT;
        } finally {
            finished.countDown();
        }
    }

    private int dispatch(List<String> words) {
        Arguments arguments;
        try {
            arguments = Arguments.parse(words);
        } catch (IllegalArgumentException e) {
            tell(e.getMessage());
            return CommandRunner.REFUSED;
        }
        if (arguments.asksForShellHelp()) {
            console.print(SHELL_HELP);
            return CommandRunner.DONE;
        }
        if (arguments.asksForShell() && arguments.command().size() > 1) {
            tell("The shell takes no argument but --plugins DIR. To run a script: blockline shell < FILE");
            return CommandRunner.REFUSED;
        }
        Home home = Home.ofLauncher();
        String warm = System.getProperty("blockline.warm");
        if (warm != null && canStartWarm(arguments, home)) {
            Optional<Container> container = new WarmStart(Path.of(warm)).start();
            if (container.isPresent()) {
                return container.get().service(CommandRunner.class).run(arguments.command(), console);
            }
        }
        return runInSession(arguments, home);
    }

    static boolean canStartWarm(Arguments arguments, Home home) {
        return !arguments.asksForShell()
                && !arguments.asksToServe()
                && arguments.plugins().isEmpty()
                && Home.files(home.plugins(), ".jar").isEmpty()
                && Home.files(home.plugins(), ".cfg").isEmpty();
    }

    private int runInSession(Arguments arguments, Home home) {
        BundleCache created = BundleCache.create();
        cache = created;
        // Java loads and archives the class path much better than bundles. The shell is for looking at bundles.
        Session session = new Session(home, created, !arguments.asksForShell(), arguments.plugins());
        try {
            if (arguments.asksToServe()) {
                // It refreshes before each call, and sends the problems to its client.
                session.offerRefresh();
            } else {
                for (String problem : session.refresh()) {
                    System.err.println("warning: " + problem);
                }
            }
            return arguments.asksForShell()
                    ? session.shell(console)
                    : session.service(CommandRunner.class).run(arguments.command(), console);
        } finally {
            if (session.hasPlugins() || arguments.asksForShell()) {
                session.stop();
            }
        }
    }

    static String outOfMemory(long heapBytes) {
        long megabytes = heapBytes / MEGABYTE;
        long doubled = (2 * megabytes + 1023) / 1024;
        return "Out of memory: this needs more than the heap of " + megabytes
                + " MB. Set BLOCKLINE_HEAP to a larger one," + " such as BLOCKLINE_HEAP=" + doubled
                + "g, on a machine that has that much.";
    }

    private static void tell(@Nullable String message) {
        System.err.println("blockline: " + message);
    }

    /** Runs at every exit. After a signal, Java itself sets the status: 130 for Ctrl-C. */
    private void leave() {
        console.cancel();
        try {
            if (!finished.await(GRACE_MILLIS, TimeUnit.MILLISECONDS)) {
                tell("interrupted.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        BundleCache created = cache;
        if (created != null) {
            created.delete();
        }
    }
}
