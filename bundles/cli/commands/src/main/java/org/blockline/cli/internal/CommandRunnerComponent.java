package org.blockline.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.blockline.cli.internal.summary.ServiceList;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Help;
import org.blockline.cli.internal.syntax.Spelling;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Progress;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.command.CommandRunner;
import org.blockline.command.Console;
import org.blockline.model.InputException;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.StageException;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Picks the command, and turns whatever it throws into one message and an exit status. */
@Component
public final class CommandRunnerComponent implements CommandRunner {
    private static final String TRACE_VARIABLE = "BLOCKLINE_TRACE";

    private final Pipeline pipeline;
    private final String version;
    private final Supplier<List<String>> refresh;

    @Activate
    public CommandRunnerComponent(@Reference Pipeline pipeline, BundleContext context) {
        this(pipeline, context.getBundle().getVersion().toString(), new PluginFolders(context));
    }

    CommandRunnerComponent(Pipeline pipeline, String version) {
        this(pipeline, version, List::of);
    }

    private CommandRunnerComponent(Pipeline pipeline, String version, Supplier<List<String>> refresh) {
        this.refresh = refresh;
        this.pipeline = pipeline;
        this.version = version;
    }

    @Override
    public List<String> commands() {
        return Arrays.stream(Verb.values()).map(Verb::word).toList();
    }

    @Override
    public int run(List<String> args, Console console) {
        Terminal terminal = new Terminal(console);
        try {
            return dispatch(commandFirst(args), console, terminal);
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError fault) {
            int status = report(fault, console, terminal);
            if (!console.variable(TRACE_VARIABLE).orElse("").isEmpty()) {
                StringWriter trace = new StringWriter();
                fault.printStackTrace(new PrintWriter(trace));
                terminal.tell(trace.toString().stripTrailing());
            }
            return status;
        }
    }

    /** The launcher has loaded the plug-ins, and their flag alone may stand before the command. */
    private static List<String> commandFirst(List<String> args) {
        if (args.size() > 1 && args.get(0).equals(Flag.PLUGINS.word())) {
            return commandFirst(args.subList(2, args.size()));
        }
        if (!args.isEmpty() && args.get(0).startsWith(Flag.PLUGINS.word() + "=")) {
            return commandFirst(args.subList(1, args.size()));
        }
        return args;
    }

    private int dispatch(List<String> args, Console console, Terminal terminal) {
        if (args.isEmpty()) {
            terminal.tell(overview(terminal).stripTrailing());
            return REFUSED;
        }
        List<String> rest = args.subList(1, args.size());
        switch (args.get(0)) {
            case "--version", "-V" -> terminal.print("blockline " + version + "\n");
            case "--help", "-h", "help" -> {
                if (!rest.isEmpty() && !rest.get(0).equals("shell")) {
                    return run(verb(rest.get(0)), List.of(Flag.HELP.word()), console, terminal);
                }
                terminal.print(overview(terminal));
            }
            default -> {
                return run(verb(args.get(0)), rest, console, terminal);
            }
        }
        return DONE;
    }

    private int run(Verb verb, List<String> words, Console console, Terminal terminal) {
        Command command = verb.command(version, refresh);
        Syntax syntax = command.syntax();
        Arguments arguments = Arguments.parse(verb.word(), syntax, words);
        if (arguments.has(Flag.HELP)) {
            terminal.print(Help.of(verb.word(), syntax, terminal.width())
                    + new ServiceList(pipeline.services(), pipeline.siteDefaults())
                            .forHelp(syntax.kinds(), terminal.width()));
            return DONE;
        }
        try (Progress progress = terminal.progress()) {
            if (!arguments.has(Flag.QUIET)) {
                progress.start();
            }
            command.run(new Invocation(verb.word(), arguments, pipeline, console, terminal, progress));
            if (arguments.has(Flag.TIMINGS)) {
                progress.timings().forEach(terminal::tell);
            }
        } catch (InputException refusal) {
            // A broken plug-in may be why a format or a suffix is unknown.
            pipeline.problems().stream()
                    .filter(problem -> !String.valueOf(refusal.getMessage()).contains(problem))
                    .forEach(problem -> terminal.tell("warning: " + problem));
            throw refusal;
        }
        return DONE;
    }

    private Verb verb(String word) {
        for (Verb verb : Verb.values()) {
            if (verb.word().equals(word)) {
                return verb;
            }
        }
        if (word.equals("shell")) {
            throw new InputException("The shell is started by the blockline script, as: blockline shell");
        }
        throw new InputException("'" + word + "' is no command." + Spelling.hint(word, commands())
                + " The first word is one of " + String.join(", ", commands()) + " and shell.");
    }

    private static String overview(Terminal terminal) {
        Map<String, String> lines = new LinkedHashMap<>();
        for (Verb verb : Verb.values()) {
            lines.put(verb.word(), verb.purpose());
        }
        return Help.overview(lines, terminal.width());
    }

    private static int report(Throwable fault, Console console, Terminal terminal) {
        if (fault instanceof CancellationException || console.cancelled()) {
            terminal.tell("blockline: interrupted.");
            return INTERRUPTED;
        }
        Optional<IOException> outputFault = terminal.outputFault();
        if (outputFault.isPresent()) {
            String cause = String.valueOf(outputFault.get().getMessage());
            if (cause.toLowerCase(Locale.ROOT).contains("pipe")) {
                return DONE; // The reader has what it wanted, as head does.
            }
            terminal.tell("blockline: cannot write to standard output: " + cause + ".");
            return REFUSED;
        }
        boolean refused = fault instanceof InputException || fault instanceof InvalidPathException;
        if (refused || fault instanceof StageException) {
            terminal.tell("blockline: " + fault.getMessage());
        } else {
            terminal.tell("blockline: a fault in the program: " + fault + ". Please report it, with the trace that "
                    + TRACE_VARIABLE + "=1 prints.");
        }
        return refused ? REFUSED : FAULT;
    }
}
