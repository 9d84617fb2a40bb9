package org.blockline.cli.internal;

import java.nio.file.Files;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import org.blockline.cli.internal.summary.TrackingSummary;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.result.Tracking;

/** {@code track FILE --window W}, or {@code track FILE FILE...}. */
final class TrackCommand implements Command {
    private static final Syntax.Section WINDOWS =
            Syntax.Section.of("The windows", Flag.WINDOW, Flag.STEP, Flag.START, Flag.TIME, Flag.DATES);

    @Override
    public Syntax syntax() {
        return new Syntax(
                "FILE...",
                List.of(
                        "Follows communities over time. A community keeps its id while it lasts, and births, deaths,"
                                + " merges and splits are listed.",
                        "Give one file whose links have times (numbers or dates) and --window, or several files as"
                                + " snapshots in the order of time."),
                List.of(
                        WINDOWS,
                        Syntax.OUTPUT,
                        Syntax.Section.of(
                                "The answer",
                                Flag.COMMUNITIES,
                                Flag.MIN_SIZE,
                                Flag.CONSENSUS,
                                Flag.OVERLAP,
                                Flag.TRUTH),
                        Syntax.NETWORK,
                        Syntax.READING,
                        Syntax.METHOD,
                        Syntax.RUNNING),
                Syntax.STAGES);
    }

    @Override
    public void run(Invocation invocation) {
        Arguments arguments = invocation.arguments();
        List<String> files = arguments.operands();
        Optional<String> window = arguments.text(Flag.WINDOW);
        if (window.isPresent() ? files.size() != 1 : files.size() < 2) {
            throw invocation.misuse("takes one file with --window, or two or more snapshots without it.");
        }
        if (window.isEmpty()) {
            checkSnapshots(invocation);
        }
        Job job = invocation.begin(Tracking.class);
        Tracking tracking = window.isPresent()
                ? job.track(
                        invocation.read(job, files.get(0)),
                        window.get(),
                        arguments.text(Flag.STEP).orElse(window.get()))
                : job.track(snapshots(invocation, job));
        invocation.deliver(
                job,
                tracking,
                () -> TrackingSummary.of(tracking, invocation.terminal().width())
                        + invocation.howToSave("-o communities.csv or -o report.html"));
    }

    /** A snapshot is read only when its turn comes, which is late to learn of a mistyped name. */
    private static void checkSnapshots(Invocation invocation) {
        for (Flag flag : WINDOWS.flags()) {
            if (invocation.arguments().has(flag)) {
                throw invocation.misuse("takes " + flag.word() + " only with --window, not with snapshots.");
            }
        }
        for (String file : invocation.arguments().operands()) {
            if (!file.equals(Invocation.STANDARD_INPUT)
                    && !Files.exists(invocation.folder().resolve(file))) {
                throw new InputException(file + ": there is no such file.");
            }
        }
    }

    private static List<Network> snapshots(Invocation invocation, Job job) {
        List<String> files = invocation.arguments().operands();
        return new AbstractList<>() {
            @Override
            public Network get(int index) {
                return invocation.read(job, files.get(index));
            }

            @Override
            public int size() {
                return files.size();
            }
        };
    }
}
