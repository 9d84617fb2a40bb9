package org.blockline.shell.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.blockline.command.CommandRunner;
import org.jspecify.annotations.Nullable;

/** One command. A {@link Function} gets the words as typed, whereas a method would get {@code 007} as the number 7. */
final class GogoCommand implements Function {
    /** The session's variable that holds the exit status of the last command that failed. */
    private static final String FAILURE = ".failure";

    private final Supplier<@Nullable CommandRunner> runners;
    private final Supplier<String> missing;
    private final String name;

    /** While {@code runners} has none, {@code missing} names what the command needs. */
    GogoCommand(Supplier<@Nullable CommandRunner> runners, Supplier<String> missing, String name) {
        this.runners = runners;
        this.missing = missing;
        this.name = name;
    }

    @Override
    public @Nullable Object execute(CommandSession session, List<Object> arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        addWords(arguments, words);
        Process process = Process.Utils.current();
        int status = run(words, new GogoConsole(session, process));
        if (status == CommandRunner.DONE && process.out().checkError() && !feedsPipe(process)) {
            process.err().println("blockline: cannot write the result.");
            status = CommandRunner.REFUSED;
        }
        if (status != CommandRunner.DONE) {
            session.put(FAILURE, status);
            process.error(status);
        }
        return null;
    }

    /** A command that reads from a pipe may stop when it has what it wanted, as head does. */
    private static boolean feedsPipe(Process process) {
        List<Process> pipeline = process.job().processes();
        int place = pipeline.indexOf(process);
        return place >= 0 && place < pipeline.size() - 1;
    }

    /** A pattern such as {@code *.csv} arrives as a list of paths. */
    private static void addWords(Collection<?> arguments, List<String> words) {
        for (Object argument : arguments) {
            if (argument instanceof Collection<?> several) {
                addWords(several, words);
            } else if (argument != null) {
                words.add(argument.toString());
            }
        }
    }

    /**
     * Gogo passes Ctrl-C on as an interrupt, and a write from an interrupted thread closes the session's channels.
     * So the command has a thread of its own, which is asked to stop.
     */
    private int run(List<String> words, GogoConsole console) {
        if (words.stream().anyMatch(word -> word.equals("--plugins") || word.startsWith("--plugins="))) {
            console.tell("--plugins is for starting the shell. Here, use install and start, or the plugins folder.");
            return CommandRunner.REFUSED;
        }
        CommandRunner runner = runners.get();
        if (runner == null) {
            console.tell(name + " needs " + missing.get());
            return CommandRunner.REFUSED;
        }
        FutureTask<Integer> task = new FutureTask<>(() -> runner.run(words, console));
        Thread thread = new Thread(task, "blockline-" + name);
        thread.setDaemon(true);
        thread.start();
        while (true) {
            try {
                return task.get();
            } catch (InterruptedException e) {
                // At the second Ctrl-C, a plug-in that never looks out for the first is left behind.
                if (console.cancelled()) {
                    return CommandRunner.INTERRUPTED;
                }
                console.cancel();
            } catch (ExecutionException e) {
                console.tell(
                        e.getCause() instanceof OutOfMemoryError
                                ? "Out of memory. Start the shell with a larger heap: set BLOCKLINE_HEAP, or in Karaf JAVA_MAX_MEM."
                                : String.valueOf(e.getCause()));
                return CommandRunner.FAULT;
            }
        }
    }
}
