package org.blockline.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The benchmark's command line. */
public final class Benchmark {
    private static final List<String> PARTS =
            List.of("quality", "speed", "shapes", "stages", "verdict", "pace", "points", "huge");
    private static final String SMALL = "--small";
    private static final String HELP = """
            Usage: itests/benchmark/run [PART...] [--small] [FILE.edges...]

              quality  AMI and number of communities on networks with known groups, beside CWTS Leiden
              speed    time, memory and NMI at 100 thousand, 1 million and 10 million links, beside CWTS Leiden
              shapes   awkward shapes at 300 thousand and 3 million links
              stages   the default method with one part taken away or made poor, also on the files; NAME.groups has their groups
              verdict  the evidence for 20 seeds of each generated kind, with and without groups
              pace     time from 10 thousand links up, or on the files, beside igraph (PYTHON names a Python that has it)
              points   100 thousand and 1 million points in 50 dimensions; needs 400 MB of temporary files
              huge     100 million links with a heap of 12 GB; needs 2 GB of temporary files
              --small  a hundredth of the links or points in speed, shapes, points and huge, to try the benchmark itself

            Without a part it runs the first three. Peak memory is known on Linux only.
            """;

    private Benchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> parts = new ArrayList<>(List.of(args));
        int divisor = parts.remove(SMALL) ? 100 : 1;
        List<Path> files = parts.stream()
                .filter(word -> word.endsWith(".edges"))
                .map(Path::of)
                .toList();
        parts.removeIf(word -> word.endsWith(".edges"));
        if (!PARTS.containsAll(parts)) {
            System.out.print(HELP);
            System.exit(parts.contains("--help") ? 0 : 2);
        }
        Path folder = Files.createTempDirectory("blockline-benchmark");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> clear(folder)));
        Programs programs = new Programs(Path.of(System.getProperty("blockline.root", ".")), folder);
        System.out.printf(
                Locale.ROOT,
                "%s, Java %s, %s on %s, %d cores.%n",
                programs.warmUp(),
                System.getProperty("java.version"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors());
        for (String part : parts.isEmpty() ? PARTS.subList(0, 3) : parts) {
            switch (part) {
                case "quality" -> QualityPart.run(programs);
                case "speed" -> SpeedPart.besideLeiden(programs, 10_000_000 / divisor);
                case "shapes" -> ShapesPart.run(programs, 3_000_000 / divisor);
                case "stages" -> StagesPart.run(programs, files);
                case "verdict" -> VerdictPart.run(programs);
                case "pace" -> PacePart.run(programs, files);
                case "points" -> PointsPart.run(programs, 100_000 / divisor);
                default -> SpeedPart.inLimitedHeap(programs, 100_000_000 / divisor);
            }
        }
    }

    private static void clear(Path folder) {
        ProcessHandle.current().children().forEach(ProcessHandle::destroy);
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException e) {
            System.err.println("Cannot remove " + folder + ": " + e.getMessage());
        }
    }
}
