package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.terminal.Progress;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.cli.internal.terminal.Text;
import org.blockline.command.Console;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.blockline.result.Result;
import org.blockline.support.words.Wording;

/** One run of a command: its arguments, and the steps that all commands share. */
record Invocation(
        String command, Arguments arguments, Pipeline pipeline, Console console, Terminal terminal, Progress progress) {
    static final String STANDARD_INPUT = "-";
    private static final String STANDARD_OUTPUT = "-";

    Folder folder() {
        return new Folder(console.folder());
    }

    /** The request that these arguments spell. They are this run's own, or a variation of them. */
    Request request(Arguments spelled) {
        List<String> words = new ArrayList<>(List.of("blockline", command));
        words.addAll(spelled.decisiveWords());
        return Requests.of(spelled, folder()).withCommand(words).withMonitor(progress);
    }

    /** Begins a job, and refuses now the outputs that could not be written after it. */
    Job begin(Class<? extends Result> type) {
        return begin(type, arguments);
    }

    Job begin(Class<? extends Result> type, Arguments spelled) {
        Job job = pipeline.begin(request(spelled));
        for (Path output : outputs()) {
            job.checkOutput(type, output);
        }
        return job;
    }

    /** The files to write, none of which is an input. */
    List<Path> outputs() {
        return outputs(arguments);
    }

    /** The same, for a variation of this run's arguments that may name further inputs. */
    List<Path> outputs(Arguments spelled) {
        if (printsCsv() && arguments.has(Flag.JSON)) {
            throw new InputException("-o - and --json contradict each other: both print to standard output. Keep one.");
        }
        return outputs(Flag.OUTPUT, spelled);
    }

    /** Whether {@code -o -} asks for the CSV, and nothing else, on standard output. */
    boolean printsCsv() {
        return arguments.all(Flag.OUTPUT).contains(STANDARD_OUTPUT);
    }

    /** The files that one flag names for writing. */
    List<Path> outputs(Flag naming, Arguments spelled) {
        List<Path> outputs = new ArrayList<>();
        for (String output : new LinkedHashSet<>(arguments.all(naming))) {
            if (naming == Flag.OUTPUT && output.equals(STANDARD_OUTPUT)) {
                continue;
            }
            if (naming != Flag.OUTPUT && outputs().contains(folder().resolve(output))) {
                throw new InputException(
                        "-o and " + naming.word() + " both name " + output + ". Give each its own file.");
            }
            refuseOverwriting(inputs(spelled), output);
            outputs.add(folder().resolve(output));
        }
        return outputs;
    }

    /** The words that may name a file to read. */
    List<String> inputs(Arguments spelled) {
        List<String> inputs = new ArrayList<>(arguments.operands());
        for (Flag flag : List.of(Flag.NODES, Flag.TRUTH, Flag.PARTITION, Flag.INITIAL, Flag.FIXED)) {
            inputs.addAll(spelled.all(flag));
        }
        return inputs;
    }

    void refuseOverwriting(List<String> inputs, String output) {
        for (String input : inputs) {
            if (folder().sameFile(input.equals(STANDARD_INPUT) ? "/dev/stdin" : input, output)) {
                throw new InputException(
                        output + " is an input of this run, and is never overwritten. Choose another name.");
            }
        }
    }

    /** The only operand, which names the network. */
    String file() {
        List<String> operands = arguments.operands();
        if (operands.isEmpty()) {
            throw misuse("needs the file of a network, or - for standard input.");
        }
        if (operands.size() > 1) {
            throw misuse("takes one file, but got " + Wording.series(operands, "and")
                    + ". Quote a name that has spaces, and put -o before a file to write.");
        }
        return operands.get(0);
    }

    InputException misuse(String complaint) {
        return new InputException(command + " " + complaint + " See blockline " + command + " --help.");
    }

    Network read(Job job, String file) {
        progress.progress("reading", 0);
        Network network = file.equals(STANDARD_INPUT)
                ? job.read("standard input", console.in())
                : job.read(folder().resolve(file));
        Optional<String> nodes = arguments.text(Flag.NODES);
        return nodes.isPresent() ? job.addNodes(network, folder().resolve(nodes.get())) : network;
    }

    /**
     * Saves the result, gives its warnings, and prints it as JSON, as CSV or else as its summary. A file that cannot be
     * written fails the run only after all the rest has been given.
     */
    void deliver(Job job, Result result, Supplier<String> summary) {
        deliver(job, result, Map.of(), summary);
    }

    /** The same, where some files get a result of their own. They need not be among the outputs. */
    void deliver(Job job, Result result, Map<Path, Result> further, Supplier<String> summary) {
        Map<Path, Result> files = new LinkedHashMap<>(further);
        outputs().forEach(output -> files.putIfAbsent(output, result));
        Map<Path, RuntimeException> failures = new LinkedHashMap<>();
        files.forEach((file, content) -> {
            progress.progress("writing", 0);
            try {
                job.write(content, file);
            } catch (InputException | StageException failure) {
                failures.put(file, failure);
            }
        });
        warn(Stream.concat(further.values().stream(), Stream.of(result))
                .flatMap(each -> each.warnings().stream())
                .distinct()
                .toList());
        if (arguments.has(Flag.JSON)) {
            export(job, result, "json");
        } else if (printsCsv()) {
            export(job, result, "csv");
        } else {
            terminal.print(summary.get() + saved(failures.keySet()));
        }
        warn(job.outputNotes());
        failures.values().stream().skip(1).forEach(failure -> terminal.tell("blockline: " + failure.getMessage()));
        if (!failures.isEmpty()) {
            throw failures.values().iterator().next();
        }
    }

    void export(Job job, Result result, String exporter) {
        job.write(result, exporter, terminal.out());
        terminal.print("");
    }

    /** Ends the progress, and writes the warnings to standard error. */
    void warn(Collection<String> warnings) {
        progress.close();
        for (String warning : warnings) {
            terminal.tell("warning: " + warning);
        }
    }

    /** The closing line that names the files written, if any. */
    String saved() {
        return saved(Set.of());
    }

    private String saved(Set<Path> failed) {
        List<String> files = new ArrayList<>(arguments.all(Flag.OUTPUT));
        files.addAll(arguments.all(Flag.TIES));
        files.removeIf(file -> failed.contains(folder().resolve(file)));
        return files.isEmpty() ? "" : "\n" + Text.harmless("Saved " + Wording.series(files, "and") + ".") + "\n";
    }

    /** The closing line that says how to save, if nothing was. */
    String howToSave(String examples) {
        return arguments.has(Flag.OUTPUT) ? "" : "\n" + Text.paragraph("Save with " + examples + ".", terminal.width());
    }
}
