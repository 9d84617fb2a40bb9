package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Review;

/** {@code score FILE PARTITION}. */
final class ScoreCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "FILE PARTITION",
                List.of(
                        "Judges a partition of the network in FILE: how far it can be trusted, which groups nothing"
                                + " parts, its modularity, and its agreement with --truth. -o report.html shows it.",
                        "PARTITION is a node attribute, a table of nodes and their groups, or a saved result. It may"
                                + " also be given with --partition."),
                List.of(
                        Syntax.Section.of("The groups", Flag.PARTITION, Flag.TRUTH),
                        Syntax.OUTPUT,
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.Section.of(
                                "The method",
                                Flag.PRESET,
                                Flag.CRITERION,
                                Flag.JUDGE,
                                Flag.EFFORT,
                                Flag.SET,
                                Flag.SEED),
                        Syntax.RUNNING),
                List.of("transform", "criterion", "judge"));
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
        Job job = invocation
                .pipeline()
                .begin(invocation.request(invocation.arguments().with(Flag.PARTITION, operands.subList(1, 2))));
        Map<Path, Class<? extends Result>> types = new LinkedHashMap<>();
        for (Path output : invocation.outputs()) {
            types.put(output, typeFor(output, job));
        }
        Network network = invocation.read(job, operands.get(0));
        Review review = job.review(network, invocation.folder().attributeOrFile(operands.get(1)));
        Map<Path, Result> parts = new LinkedHashMap<>();
        types.forEach((output, type) -> parts.put(output, part(review, type)));
        invocation.deliver(
                job,
                invocation.printsCsv() ? review.assessment() : review,
                parts,
                () -> Summaries.of(review, invocation.terminal().width()));
    }

    static Result part(Review review, Class<? extends Result> type) {
        return type == Review.class ? review : type == Assessment.class ? review.assessment() : review.detection();
    }

    /** What a format can hold: all, or else the figures of the groups, or else the picture and the nodes. */
    static Class<? extends Result> typeFor(Path output, Job job) {
        for (Class<? extends Result> type : List.of(Review.class, Assessment.class)) {
            try {
                job.checkOutput(type, output);
                return type;
            } catch (InputException refused) {
                // A file that cannot be written at all is refused again below.
            }
        }
        job.checkOutput(Detection.class, output);
        return Detection.class;
    }
}
