package org.blockline.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.result.Assessment;

/** {@code score FILE PARTITION}. */
final class ScoreCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "FILE PARTITION",
                List.of(
                        "Judges a partition of the network in FILE: modularity, description length, conductance, and"
                                + " agreement with --truth.",
                        "PARTITION is a node attribute, a table of nodes and their groups, or a saved result. It may"
                                + " also be given with --partition."),
                List.of(
                        Syntax.Section.of("The groups", Flag.PARTITION, Flag.TRUTH),
                        Syntax.OUTPUT,
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.Section.of("The method", Flag.PRESET, Flag.EFFORT, Flag.SET, Flag.SEED),
                        Syntax.RUNNING),
                List.of("transform"));
    }

    @Override
    public void run(Invocation invocation) {
        List<String> operands = new ArrayList<>(invocation.arguments().operands());
        invocation.arguments().text(Flag.PARTITION).ifPresent(operands::add);
        if (operands.size() != 2) {
            throw invocation.misuse("takes a network and one partition, as in: score network.gml communities.csv."
                    + " The partition may be a node attribute.");
        }
        // In a table of points, the partition's column must not be read as a coordinate.
        Job job =
                invocation.begin(Assessment.class, invocation.arguments().with(Flag.PARTITION, operands.subList(1, 2)));
        Network network = invocation.read(job, operands.get(0));
        Assessment assessment = job.score(network, invocation.folder().attributeOrFile(operands.get(1)));
        invocation.deliver(
                job,
                assessment,
                () -> Summaries.of(assessment, invocation.terminal().width()));
    }
}
