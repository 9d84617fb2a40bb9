package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blockline.cli.internal.compare.ComparisonFile;
import org.blockline.cli.internal.compare.ComparisonJson;
import org.blockline.cli.internal.compare.ComparisonTable;
import org.blockline.cli.internal.compare.Experiment;
import org.blockline.cli.internal.compare.Runner;
import org.blockline.cli.internal.compare.Subject;
import org.blockline.cli.internal.compare.Variant;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;

/** {@code compare FILE... --optimizer a,b,c}, and likewise for any stage or setting. */
final class CompareCommand implements Command {
    /** The fewest that show a spread and an odd one out. */
    private static final int DEFAULT_SEEDS = 3;

    private static final int MOST_SEEDS = 10_000;

    /** These do their work once for all the rows. */
    private static final List<String> UNSWEPT_KINDS = List.of("loader", "exporter", "generator");

    @Override
    public Syntax syntax() {
        List<Flag> method = new ArrayList<>(Syntax.METHOD.flags());
        method.addAll(List.of(Flag.SEEDS, Flag.SWEEP));
        List<Flag> answer = new ArrayList<>(DetectCommand.ANSWER.flags());
        answer.set(answer.indexOf(Flag.TRUTH), Flag.TRUTH_OF_EACH);
        return new Syntax(
                "FILE...",
                List.of(
                        "Runs methods side by side, and gives the mean and standard deviation of each figure over the"
                                + " seeds. With several networks it adds each method's mean and rank. The table can be"
                                + " saved as .csv, .tsv or .json, and drawn as .svg or .png.",
                        "Here --preset, --effort and the flag of each stage take a list, such as --partitioner"
                                + " none,leiden, and every combination gets a row. Filters or refiners that run in turn"
                                + " are joined by +, as in --refiners none,node-moves,node-moves+merging."),
                List.of(
                        new Syntax.Section("The method", method),
                        Syntax.OUTPUT,
                        new Syntax.Section(DetectCommand.ANSWER.heading(), answer),
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.RUNNING),
                Syntax.STAGES);
    }

    @Override
    public void run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        ComparedNetworks networks = new ComparedNetworks(invocation);
        int seeds = (int) arguments.whole(Flag.SEEDS, 1, MOST_SEEDS, DEFAULT_SEEDS);
        List<Variant> variants = Variant.all(arguments);
        // An unknown id or setting is a slip of the user's, to be told at once and not in a row of the table.
        variants.forEach(variant -> begin(invocation, variant.arguments()));
        checkSweeps(invocation);
        Arguments first = variants.get(0).arguments();
        Job writer = begin(invocation, first);
        List<Path> outputs = invocation.outputs();
        outputs.forEach(output -> ComparisonFile.check(writer, output));
        checkInputs(invocation, networks, first);

        Experiment experiment = new Experiment(variants, seeds);
        for (String file : networks.files()) {
            Job reader = begin(invocation, networks.forNetwork(first, file));
            Network network = invocation.read(reader, file);
            Runner runner = new Runner(network);
            String place = networks.files().size() > 1 ? networks.name(file) + ", " : "";
            experiment.add(Subject.of(file, networks.name(file), reader.inspect(network)), (variant, round) -> {
                Request request = invocation.request(networks.forNetwork(variant.arguments(), file));
                long seed = request.seed() + round;
                invocation.progress().task(place + variant.name() + ", seed " + seed);
                return runner.run(invocation.pipeline().begin(request.withSeed(seed)));
            });
        }
        experiment.requireAnyRun();
        networks.warnings().forEach(experiment::warn);

        outputs.forEach(output -> ComparisonFile.save(experiment, writer, output));
        invocation.warn(experiment.warnings());
        Terminal terminal = invocation.terminal();
        if (invocation.printsCsv()) {
            terminal.print(ComparisonFile.csv(experiment));
            invocation.warn(writer.outputNotes());
            return;
        }
        terminal.print(
                arguments.has(Flag.JSON)
                        ? ComparisonJson.of(experiment)
                        : ComparisonTable.of(experiment, terminal.width())
                                + invocation.howToSave("-o table.csv, -o table.json or -o table.svg")
                                + invocation.saved());
        invocation.warn(writer.outputNotes());
    }

    private static Job begin(Invocation invocation, Arguments spelled) {
        return invocation.pipeline().begin(invocation.request(spelled));
    }

    private static void checkSweeps(Invocation invocation) {
        for (String setting : Variant.sweeps(invocation.arguments()).keySet()) {
            List<String> kinds = invocation.pipeline().services().stream()
                    .filter(service -> service.id().equals(Variant.stageOf(setting)))
                    .map(ServiceInfo::kind)
                    .toList();
            if (UNSWEPT_KINDS.containsAll(kinds)) {
                throw new InputException("--sweep varies the method, and " + setting
                        + " is no part of it. Give it one value with --set.");
            }
        }
    }

    /** Only one network is held at a time, so the later ones are read twice: a bad file must not waste the runs. */
    private static void checkInputs(Invocation invocation, ComparedNetworks networks, Arguments first) {
        for (String file : networks.files()) {
            Arguments spelled = networks.forNetwork(first, file);
            invocation.outputs(spelled);
            if (!file.equals(networks.files().get(0))) {
                invocation.read(begin(invocation, spelled), file);
            }
        }
    }
}
