package com.example.embedding;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.blockline.loader.ReadOptions;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.result.Detection;
import org.blockline.result.Stability;

/** What programs often do with the pipeline. */
public final class Recipes {
    private Recipes() {}

    /** Prints the community of each node of a file's largest component, and writes the report. */
    public static void listCommunities(Pipeline pipeline, Path file, Path report, PrintStream out) {
        Job job = pipeline.begin(Request.defaults().withLargestComponent(true).withSeed(2));
        Network network = job.read(file);
        Detection found = job.detect(network);
        for (int node = 0; node < network.nodeCount(); node++) {
            OptionalInt community = found.communityOf(network.id(node));
            out.println(network.label(node) + " " + (community.isPresent() ? community.getAsInt() : "none"));
        }
        job.write(found, report);
    }

    /** The communities of a table whose rows are points. */
    public static Detection ofPoints(Pipeline pipeline, Path file) {
        Request request = Request.defaults().withReadOption(ReadOptions.POINTS, true);
        Job job = pipeline.begin(request.withNeighbours(10));
        Detection found = job.detect(job.read(file));
        return found;
    }

    /** Prints how well each community comes back under other seeds. */
    public static void listStability(Pipeline pipeline, Network network, PrintStream out) {
        Request request = Request.defaults().withConsensus(10).withMinSize(5);
        Detection found = pipeline.begin(request).detect(network);
        Stability stability = found.findings().get(Stability.class).orElseThrow();
        for (int community = 0; community < found.count(); community++) {
            String name = found.name(community).orElse("");
            out.println(found.number(community) + " " + name + " " + stability.of(community));
        }
    }

    /** A path of four nodes, from arrays. */
    public static Network fromArrays() {
        List<String> ids = List.of("a", "b", "c", "d");
        int[] sources = {0, 1, 2};
        int[] targets = {1, 2, 3};
        double[] weights = {2.5, 1, 4};
        Network network = Network.builder()
                .nodes(ids.size(), ids::get)
                .links(sources, targets, weights)
                .build();
        return network;
    }
}
