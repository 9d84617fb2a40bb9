package org.blockline.shell.console.internal;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/** A Gogo session, with the few commands that belong to the shell itself. */
final class Interpreter implements AutoCloseable {
    private static final String FAILURE = ".failure";
    private static final String SCOPE = "blockline:";
    private static final String HELP = """
            Blockline, with the flags of the command line (help COMMAND):
              %s

            Bundles:
              lb [NAME]         List them, with their numbers.
              install JAR       Install one. Then start its number.
              start N, stop N   Start or stop one. Its stages come and go with it.
              update N [JAR]    Load one again, from its own jar or another.
              uninstall N       Remove one.
              headers N         Show a manifest.
              scr:list          List the components.
              felix:help        List every command.

            The shell:
              cd DIR, ls, echo WORDS, COMMAND | head [-N], exit [STATUS]
            """;

    private final CommandSession session;
    private final Bundle framework;
    private final PrintStream out;
    private final PrintStream err;
    private boolean outputLost;
    private volatile boolean exited;
    private volatile OptionalInt exitStatus = OptionalInt.empty();

    Interpreter(CommandProcessor gogo, Console console, Bundle framework) {
        this.framework = framework;
        out = new PrintStream(new ReaderMayLeave(console.out()), true, StandardCharsets.UTF_8);
        err = new PrintStream(console.err(), true, StandardCharsets.UTF_8);
        // Standard input holds the commands, so no command may read it.
        session = gogo.createSession(InputStream.nullInputStream(), out, err);
        session.put(".console", console);
        // Felix has an inspect too.
        session.put("SCOPE", SCOPE + "felix:*");
        session.put("exit", (Function) (caller, words) -> exit(words));
        session.put("cd", (Function) Interpreter::changeFolder);
        session.put("head", (Function) (caller, words) -> head(words));
        session.put("help", (Function) this::help);
        for (String command : List.of("install", "start", "update")) {
            session.put(command, new BundleWords(command, framework));
        }
        // A variable named echo would switch tracing on.
        session.put("*:echo", (Function) (caller, words) -> echo(words));
    }

    /** Whether a quote or bracket is open, or a backslash ends the line. */
    static boolean isUnfinished(String command) {
        try {
            new Parser(command).program();
            return false;
        } catch (SyntaxError e) {
            return e instanceof EOFError;
        }
    }

    /** Runs a command, shows its value or its fault, and returns its status. */
    int run(String command) {
        session.put(FAILURE, CommandRunner.DONE);
        try {
            Object value = session.execute(command);
            if (value != null) {
                out.println(session.format(value, Converter.INSPECT));
            }
            if (!outputLost && out.checkError()) {
                outputLost = true;
                return refuse("cannot write to standard output.");
            }
            return session.get(FAILURE) instanceof Integer status ? status : CommandRunner.DONE;
        } catch (InterruptedException e) {
            // Only the job's own thread was interrupted, by a second Ctrl-C.
            err.println("blockline: interrupted.");
            return CommandRunner.INTERRUPTED;
        } catch (CommandNotFoundException e) {
            return refuse("'" + e.getCommand() + "' is no command. Type help for a list.");
        } catch (Exception e) {
            String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
            if (message.startsWith("Cannot coerce")) {
                message =
                        "the arguments do not fit the command. Type help for its form, and lb for the bundles' numbers.";
            }
            return exited ? CommandRunner.DONE : refuse(message);
        }
    }

    private int refuse(String message) {
        err.println("blockline: " + message);
        return CommandRunner.REFUSED;
    }

    void warn(String message) {
        err.println("warning: " + message);
    }

    /** Whether {@code exit} was called or the framework was stopped. */
    boolean hasExited() {
        return exited || framework.getState() != Bundle.ACTIVE;
    }

    OptionalInt exitStatus() {
        return exitStatus;
    }

    Path folder() {
        return session.currentDir();
    }

    /** The commands' names, without their scopes. */
    Set<String> commands() {
        Set<String> names = new TreeSet<>(List.of("echo", "exit", "head"));
        scopedCommands().forEach(name -> names.add(name.substring(name.indexOf(':') + 1)));
        return names;
    }

    private List<String> scopedCommands() {
        return ((Collection<?>) session.get(".commands"))
                .stream().map(String::valueOf).sorted().toList();
    }

    void interrupt() {
        Job job = session.foregroundJob();
        if (job != null) {
            job.interrupt();
        }
    }

    /** Throws, so that the rest of the line does not run. */
    private Object exit(List<Object> words) {
        if (!words.isEmpty()) {
            String status = String.valueOf(words.get(0));
            if (!status.matches("[0-9]{1,3}")) {
                throw new IllegalArgumentException("exit takes a number, not '" + status + "'.");
            }
            exitStatus = OptionalInt.of(Integer.parseInt(status));
        }
        exited = true;
        throw new CancellationException();
    }

    private @Nullable Object help(CommandSession caller, List<Object> words) throws Exception {
        if (words.isEmpty()) {
            String ours = scopedCommands().stream()
                    .filter(name -> name.startsWith(SCOPE))
                    .map(name -> name.substring(SCOPE.length()))
                    .collect(Collectors.joining(", "));
            Process.Utils.current().out().print(HELP.formatted(ours));
            return null;
        }
        return caller.get(SCOPE + words.get(0)) instanceof Function command
                ? command.execute(caller, new ArrayList<>(List.of("--help")))
                : ((Function) caller.get("felix:help")).execute(caller, words);
    }

    /** Felix's commands keep a working folder of their own, apart from the session's. */
    private static @Nullable Object changeFolder(CommandSession caller, List<Object> words) throws Exception {
        if (words.size() != 1) {
            throw new IllegalArgumentException("cd takes one folder. You are in " + caller.currentDir() + ".");
        }
        Path folder = caller.currentDir().resolve(words.get(0).toString()).normalize();
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException("there is no folder " + folder + ".");
        }
        ((Function) caller.get("felix:cd")).execute(caller, new ArrayList<>(List.of(folder.toString())));
        caller.currentDir(folder);
        return null;
    }

    private static @Nullable Object echo(List<Object> words) {
        Process.Utils.current()
                .out()
                .println(words.stream().map(String::valueOf).collect(Collectors.joining(" ")));
        return null;
    }

    private static @Nullable Object head(List<Object> words) {
        String count =
                words.isEmpty() ? "10" : words.stream().map(String::valueOf).collect(Collectors.joining());
        if (!count.matches("(-n?)?[0-9]{1,9}")) {
            throw new IllegalArgumentException("head takes a number of lines, as in: services | head -5");
        }
        Process process = Process.Utils.current();
        new BufferedReader(new InputStreamReader(process.in(), StandardCharsets.UTF_8))
                .lines()
                .limit(Integer.parseInt(count.replaceFirst("-n?", "")))
                .forEach(process.out()::println);
        return null;
    }

    @Override
    public void close() {
        session.close();
    }
}
