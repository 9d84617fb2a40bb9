package org.blockline.cli.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cli.internal.summary.BlockPicture;
import org.blockline.cli.internal.summary.DetectionSummary;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.model.InputException;
import org.blockline.pipeline.Job;
import org.blockline.result.Detection;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Ties;

/** {@code detect FILE}. */
final class DetectCommand implements Command {
    static final Syntax.Section ANSWER =
            Syntax.Section.of("The answer", Flag.COMMUNITIES, Flag.LEVEL, Flag.OVERLAP, Flag.TRUTH);

    @Override
    public Syntax syntax() {
        return new Syntax(
                "FILE",
                List.of("Finds how many communities a network has and which they are. FILE is in any format that a"
                        + " loader reads, gzipped or not; - is standard input. Nothing needs tuning."),
                List.of(
                        Syntax.OUTPUT_WITH_TIES,
                        ANSWER,
                        Syntax.STEERING,
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.METHOD,
                        Syntax.RUNNING),
                Syntax.STAGES);
    }

    @Override
    public void run(Invocation invocation) {
        String file = invocation.file();
        Job job = invocation.begin(Detection.class);
        List<Path> tieFiles = invocation.outputs(Flag.TIES, invocation.arguments());
        for (Path tieFile : tieFiles) {
            job.checkOutput(Inspection.class, tieFile);
        }
        Detection detection = job.detect(invocation.read(job, file));
        Map<Path, Result> ties = new LinkedHashMap<>();
        tieFiles.forEach(tieFile -> ties.put(tieFile, networkOfCommunities(detection)));
        invocation.deliver(job, detection, ties, () -> summary(invocation, detection));
    }

    private static Inspection networkOfCommunities(Detection detection) {
        return detection
                .findings()
                .get(Ties.class)
                .orElseThrow(() -> new InputException("--ties needs the analysis roles, which this preset leaves out."))
                .asNetwork(detection);
    }

    private static String summary(Invocation invocation, Detection detection) {
        Terminal terminal = invocation.terminal();
        String picture = terminal.showsPictures() ? BlockPicture.of(detection, terminal.showsColour()) : "";
        boolean overlap = invocation.arguments().has(Flag.OVERLAP);
        return picture
                + DetectionSummary.of(detection, overlap, terminal.width())
                + invocation.howToSave("-o communities.csv, -o report.html or -o figure.svg");
    }
}
