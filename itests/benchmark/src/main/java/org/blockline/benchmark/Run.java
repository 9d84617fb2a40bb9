package org.blockline.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A whole process, measured.
 *
 * @param cpuSeconds the time of all its threads, which other work on the machine changes little
 * @param megabytes its peak resident memory, or NaN where the system does not tell
 */
record Run(double seconds, double cpuSeconds, double megabytes, String output, String errors) {
    private static final int POLL_MILLIS = 10;
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final Pattern STAGE = Pattern.compile("^time: (.+ \\S+) s$", Pattern.MULTILINE);

    /** Runs the command in its folder, and fails if it does. */
    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        Path output = command.directory().toPath().resolve("output");
        Path errors = output.resolveSibling("errors");
        long start = System.nanoTime();
        Process process = command.redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        double megabytes = Double.NaN;
        double cpuSeconds = Double.NaN;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            megabytes = peakMegabytes(process).orElse(megabytes);
            cpuSeconds = process.info()
                    .totalCpuDuration()
                    .map(time -> time.toMillis() / 1e3)
                    .orElse(cpuSeconds);
        }
        Run run = new Run(
                (System.nanoTime() - start) / 1e9,
                cpuSeconds,
                megabytes,
                Files.readString(output),
                Files.readString(errors));
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command.command()) + " ended with status " + process.exitValue()
                    + ":\n" + run.errors());
        }
        return run;
    }

    /** The seconds of each stage, as {@code --timings} told them. */
    String stages() {
        return STAGE.matcher(errors).results().map(stage -> stage.group(1)).collect(Collectors.joining(", "));
    }

    private static Optional<Double> peakMegabytes(Process process) {
        try {
            return PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")))
                    .results()
                    .findFirst()
                    .map(peak -> Long.parseLong(peak.group(1)) / 1024.0);
        } catch (IOException endedOrNotLinux) {
            return Optional.empty();
        }
    }
}
