package org.blockline.cli.internal;

import java.util.List;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.pipeline.Job;
import org.blockline.result.Inspection;

/** {@code inspect FILE}. */
final class InspectCommand implements Command {
    @Override
    public Syntax syntax() {
        return new Syntax(
                "FILE",
                List.of("Says what was read from a file, what was assumed, and what was merged or dropped. With -o it"
                        + " converts the network to another format. - is standard input."),
                List.of(
                        Syntax.OUTPUT,
                        Syntax.READING,
                        Syntax.NETWORK,
                        Syntax.Section.of("The method", Flag.PRESET, Flag.EFFORT, Flag.SET, Flag.SEED),
                        Syntax.RUNNING),
                List.of("loader", "transform"));
    }

    @Override
    public void run(Invocation invocation) {
        String file = invocation.file();
        Job job = invocation.begin(Inspection.class);
        Inspection inspection = job.inspect(invocation.read(job, file));
        invocation.deliver(
                job,
                inspection,
                () -> Summaries.of(inspection, invocation.terminal().width()));
    }
}
