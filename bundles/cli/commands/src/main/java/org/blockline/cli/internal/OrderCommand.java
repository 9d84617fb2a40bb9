package org.blockline.cli.internal;

import java.util.List;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.pipeline.Job;
import org.blockline.result.Arrangement;

/** {@code order FILE}. */
final class OrderCommand implements Command {
    @Override
    public Syntax syntax() {
        Syntax.Section method = Syntax.Section.of(
                "The method", Flag.PRESET, Flag.EFFORT, Flag.OBJECTIVE, Flag.OPTIMIZER, Flag.SET, Flag.SEED);
        return new Syntax(
                "FILE",
                List.of("Orders the nodes so that links lie near the diagonal of the matrix, and gives the"
                        + " optimizer's own order. - is standard input."),
                List.of(Syntax.OUTPUT, method, Syntax.NETWORK, Syntax.READING, Syntax.RUNNING),
                List.of("objective", "optimizer"));
    }

    @Override
    public void run(Invocation invocation) {
        String file = invocation.file();
        Job job = invocation.begin(Arrangement.class);
        Arrangement arrangement = job.order(invocation.read(job, file));
        invocation.deliver(
                job,
                arrangement,
                () -> Summaries.of(arrangement, invocation.terminal().width())
                        + invocation.howToSave("-o order.csv, or the ordered matrix with -o matrix.mtx"));
    }
}
