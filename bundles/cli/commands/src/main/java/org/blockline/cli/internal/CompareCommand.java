package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.blockline.cli.internal.compare.Comparison;
import org.blockline.cli.internal.compare.ComparisonFile;
import org.blockline.cli.internal.compare.ComparisonTable;
import org.blockline.cli.internal.compare.Run;
import org.blockline.cli.internal.compare.Variant;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;

/** {@code compare FILE --optimizer a,b,c}, and likewise for any stage. */
final class CompareCommand implements Command {
    private static final int DEFAULT_SEEDS = 3;
    private static final int MOST_SEEDS = 10_000;

    @Override
    public Syntax syntax() {
        List<Flag> method = new ArrayList<>(Syntax.METHOD.flags());
        method.add(Flag.SEEDS);
        return new Syntax(
                "FILE",
                List.of(
                        "Runs stages side by side, and gives the mean and standard deviation of each figure over the"
                                + " seeds. The table can be saved as .csv, .tsv or .json.",
                        "Here --preset, --effort, --objective, --optimizer, --filters, --blocks and --extractor each"
                                + " take a list, such as --optimizer multilevel,spectral, and every combination gets a"
                                + " row. Filters that run in turn are joined by +, as in --filters none,ao,ao+ro."),
                List.of(
                        new Syntax.Section("The method", method),
                        Syntax.OUTPUT,
                        DetectCommand.ANSWER,
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.RUNNING),
                Syntax.STAGES);
    }

    @Override
    public void run(Invocation invocation) {
        String file = invocation.file();
        Arguments arguments = invocation.arguments();
        int seeds = (int) arguments.whole(Flag.SEEDS, 1, MOST_SEEDS, DEFAULT_SEEDS);
        List<Variant> variants = Variant.all(arguments);
        // An unknown id or setting is a slip of the user's, to be told at once and not in a row of the table.
        List<Job> jobs = variants.stream()
                .map(variant -> invocation.pipeline().begin(invocation.request(variant.arguments())))
                .toList();
        List<Path> outputs = invocation.outputs();
        for (Path output : outputs) {
            ComparisonFile.checkSuffix(output);
            jobs.get(0).checkOutput(Detection.class, output);
        }
        Network network = invocation.read(jobs.get(0), file);
        Comparison comparison = new Comparison(jobs.get(0).inspect(network), variants);

        // Seeds are the outer loop, so that no row has all the runs of a JVM that is still warming up.
        for (int round = 0; round < seeds; round++) {
            for (Comparison.Row row : comparison.unfailedRows()) {
                Request request = invocation.request(row.variant().arguments());
                long seed = request.seed() + round;
                invocation.progress().task(row.variant().name() + ", seed " + seed);
                comparison.attempt(row, () -> Run.of(invocation.pipeline().begin(request.withSeed(seed)), network));
            }
        }
        comparison.requireAnyRun();

        for (Path output : outputs) {
            ComparisonFile.save(comparison, output);
        }
        invocation.warn(comparison.warnings());
        Terminal terminal = invocation.terminal();
        terminal.print(
                arguments.has(Flag.JSON)
                        ? ComparisonFile.json(comparison)
                        : ComparisonTable.of(comparison, terminal.width())
                                + invocation.howToSave("-o table.csv or -o table.json")
                                + invocation.saved());
    }
}
