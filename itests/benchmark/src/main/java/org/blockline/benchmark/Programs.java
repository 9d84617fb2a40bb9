package org.blockline.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import nl.cwts.networkanalysis.run.RunNetworkClustering;

/** Starts Blockline and Leiden as their users do. All files lie in one folder, and each sample replaces the last. */
final class Programs {
    private static final String LINKS = "network.edges";
    private static final String KNOWN = "known.groups";
    private static final String OURS = "blockline.csv";
    private static final String THEIRS = "leiden.tsv";

    /** igraph would import whichever drawing libraries are installed, which is no part of its work. */
    private static final String IGRAPH = """
            import sys
            sys.modules.update(dict.fromkeys(["matplotlib", "plotly", "cairo", "cairocffi", "numpy"]))
            import igraph
            network = igraph.Graph.Read_Edgelist(sys.argv[1], directed=False)
            communities = network.community_leiden(objective_function="modularity", n_iterations=2)
            with open(sys.argv[2], "w") as out:
                out.writelines(f"{community}\\n" for community in communities.membership)
            """;

    private final Path root;
    private final Path folder;

    Programs(Path root, Path folder) {
        this.root = root.toAbsolutePath();
        this.folder = folder;
    }

    Path write(String name, Stream<String> lines) throws IOException {
        try (Writer out = Files.newBufferedWriter(file(name))) {
            for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
                out.append(each.next()).append('\n');
            }
        }
        return file(name);
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    /** Has the script build the program and prepare its start-up, so that no run pays for that. Gives the version. */
    String warmUp() throws IOException, InterruptedException {
        detect(List.of(root.resolve("examples/football.gml").toString()), Map.of());
        return Run.of(blockline("--version", List.of())).output().strip();
    }

    /** An example's file name, a file of links with its known groups beside it, or what follows {@code generate}. */
    Sample sample(String name) throws IOException, InterruptedException {
        if (name.endsWith(".edges")) {
            Path links = Path.of(name).toAbsolutePath();
            return new Sample(List.of(links.toString()), links.toString().replaceFirst("edges$", "groups"), links);
        }
        return name.endsWith(".gml") ? example(name) : generated(name);
    }

    /** Takes what follows {@code blockline generate}. */
    Sample generated(String parameters) throws IOException, InterruptedException {
        Run.of(blockline("generate", List.of(parameters.split(" ")), "-o", LINKS, "-o", KNOWN));
        Path plain = withTabs(lines -> lines.map(line -> line.replace(' ', '\t')));
        return new Sample(List.of(plain.toString()), KNOWN, plain);
    }

    /** Runs a command that saves its result under this name. */
    Path saved(String name, String command, String... operands) throws IOException, InterruptedException {
        Run.of(blockline(command, List.of(operands), "-o", name));
        return file(name);
    }

    /** Runs commands in one process, which saves Java's start for each. Gives the folder of their files. */
    Path inOneShell(List<String> commands) throws IOException, InterruptedException {
        Run.of(blockline("shell", List.of())
                .redirectInput(write("commands", commands.stream()).toFile()));
        return folder;
    }

    /** The largest component of an example, undirected and unweighted. */
    private Sample example(String name) throws IOException, InterruptedException {
        List<String> reading = List.of(
                root.resolve("examples").resolve(name).toString(),
                "--largest-component",
                "--undirected",
                "--unweighted");
        Run.of(blockline("inspect", reading, "-o", LINKS));
        Path plain = withTabs(lines -> lines.map(line -> new TreeSet<>(List.of(line.split(" "))))
                .filter(ends -> ends.size() == 2)
                .map(ends -> String.join("\t", ends))
                .distinct());
        return new Sample(reading, "value", plain);
    }

    /** From the file to a table of communities, at default settings. */
    Run detect(List<String> reading, Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder command = blockline("detect", reading, "-o", OURS, "--timings", "--quiet");
        command.environment().putAll(environment);
        return Run.of(command);
    }

    Outcome ours(Sample sample, Map<String, String> environment) throws IOException, InterruptedException {
        return judged(sample, detect(sample.reading(), environment), OURS);
    }

    /** With further flags for {@code detect}. */
    Outcome ours(Sample sample, String flags) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(sample.reading());
        words.addAll(flags.isEmpty() ? List.of() : List.of(flags.split(" ")));
        return judged(sample, detect(words, Map.of()), OURS);
    }

    /** Two iterations of igraph's Leiden on a list of numbered links, if Python has igraph. PYTHON names the interpreter. */
    Optional<Run> igraph(Path links) throws InterruptedException {
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        try {
            return Optional.of(Run.of(
                    new ProcessBuilder(python, "-c", IGRAPH, links.toString(), THEIRS).directory(folder.toFile())));
        } catch (IOException noIgraph) {
            return Optional.empty();
        }
    }

    /** Leiden optimises modularity, and repeats its pass so many times. */
    Outcome leiden(Sample sample, int iterations) throws IOException, InterruptedException {
        Run run = Run.of(new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        RunNetworkClustering.class.getName(),
                        "--quality-function",
                        "Modularity",
                        "--iterations",
                        Integer.toString(iterations),
                        "--seed",
                        "1",
                        "-o",
                        THEIRS,
                        sample.plain().toString())
                .directory(folder.toFile()));
        // Leiden makes a node of every number up to the highest, whether the network has it or not.
        BitSet linked = new BitSet();
        try (Stream<String> links = Files.lines(sample.plain())) {
            links.flatMap(link -> Arrays.stream(link.split("\t"))).forEach(end -> linked.set(Integer.parseInt(end)));
        }
        List<String> clusters = Files.readAllLines(file(THEIRS));
        Files.write(file(THEIRS), linked.stream().mapToObj(clusters::get).toList());
        return judged(sample, run, THEIRS);
    }

    private Outcome judged(Sample sample, Run run, String partition) throws IOException, InterruptedException {
        Run score = Run.of(blockline(
                "score",
                sample.reading(),
                "--partition",
                partition,
                "--effort",
                "fast",
                "--truth",
                sample.truth(),
                "--json"));
        JsonObject result = JsonParser.parseString(score.output()).getAsJsonObject();
        JsonObject truth = result.getAsJsonObject("truth");
        return new Outcome(
                run,
                result.getAsJsonObject("network").get("links").getAsInt(),
                truth.get("count").getAsInt(),
                result.get("count").getAsInt(),
                truth.get("nmi").getAsDouble(),
                truth.get("ami").getAsDouble());
    }

    private Path withTabs(UnaryOperator<Stream<String>> conversion) throws IOException {
        try (Stream<String> lines = Files.lines(file(LINKS))) {
            return write("tabs.edges", conversion.apply(lines));
        } finally {
            Files.delete(file(LINKS));
        }
    }

    private ProcessBuilder blockline(String command, List<String> operands, String... flags) {
        List<String> words = new ArrayList<>(List.of(root.resolve("blockline").toString(), command));
        words.addAll(operands);
        words.addAll(List.of(flags));
        return new ProcessBuilder(words).directory(folder.toFile());
    }
}
