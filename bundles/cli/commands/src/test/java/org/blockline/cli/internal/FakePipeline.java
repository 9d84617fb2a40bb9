package org.blockline.cli.internal;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.blockline.contracts.Graphs;
import org.blockline.contracts.Results;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.result.Arrangement;
import org.blockline.result.Assessment;
import org.blockline.result.Detection;
import org.blockline.result.Groups;
import org.blockline.result.Inspection;
import org.blockline.result.Result;
import org.blockline.result.Review;
import org.blockline.result.Tracking;
import org.blockline.stage.Setting;

/** A pipeline that notes what it is asked. Its network is a ring of cliques, and seed s finds s + 1 communities. */
final class FakePipeline implements Pipeline {
    final List<Request> requests = new ArrayList<>();
    final List<String> calls = new ArrayList<>();
    Consumer<Request> onDetect = request -> {};
    Function<Request, Detection> detection = request ->
            Results.detection(Graphs.ringOfCliques(6, 4), node -> (int) Math.min(node / 4, Math.abs(request.seed())));
    int orders;

    @Override
    public List<ServiceInfo> services() {
        List<Setting<?>> settings = List.of(Setting.integer("depth", 3, 1, 9, "100% ${deep}."));
        return List.of(
                new ServiceInfo("optimizer", "mine", "A plug-in.", "org.example", settings, List.of()),
                new ServiceInfo("exporter", "list", "Links.", "org.example", List.of(), List.of("edges")),
                new ServiceInfo("generator", "ring", "A ring.", "org.example", List.of(), List.of()));
    }

    @Override
    public Job begin(Request request) {
        requests.add(request);
        return new FakeJob(request);
    }

    private final class FakeJob implements Job {
        private final Request request;

        FakeJob(Request request) {
            this.request = request;
        }

        private <T> T called(String call, T result) {
            calls.add(call);
            return result;
        }

        @Override
        public Network read(Path file) {
            return called("read " + file, Graphs.ringOfCliques(6, 4));
        }

        @Override
        public Network read(String name, InputStream content) {
            return called("read " + name, Graphs.ringOfCliques(6, 4));
        }

        @Override
        public Network addNodes(Network network, Path nodeTable) {
            return called("nodes " + nodeTable, network);
        }

        @Override
        public Network generate(String generator) {
            return called("generate " + generator, Graphs.ringOfCliques(6, 4));
        }

        @Override
        public Inspection inspect(Network network) {
            return Results.inspection(network);
        }

        @Override
        public Arrangement order(Network network) {
            orders++;
            return Results.detection(network, node -> 0).arrangement();
        }

        @Override
        public Detection detect(Network network) {
            onDetect.accept(request);
            return called("detect", detection.apply(request));
        }

        @Override
        public Assessment score(Network network, String partition) {
            return called("score " + partition, Results.assessment(Results.detection(network, node -> node / 4)));
        }

        @Override
        public Review review(Network network, String partition) {
            return new Review(score(network, partition), Results.detection(network, node -> node / 4));
        }

        @Override
        public Review review(Network network, Groups partition) {
            return review(network, partition.origin());
        }

        @Override
        public Tracking track(Network network, String window, String step) {
            return called("track " + window + " " + step, Results.tracking());
        }

        @Override
        public Tracking track(Iterable<Network> snapshots) {
            snapshots.forEach(snapshot -> calls.add("snapshot"));
            return Results.tracking();
        }

        @Override
        public void checkOutput(Class<? extends Result> type, Path file) {
            calls.add("check " + file);
        }

        @Override
        public void write(Result result, Path file) {
            if (file.toString().contains("faulty")) {
                throw new InputException("Cannot write " + file + ".");
            }
            calls.add("write " + file);
        }

        @Override
        public void write(Result result, String exporter, OutputStream out) {
            calls.add("export " + exporter);
        }

        @Override
        public List<String> outputNotes() {
            return List.of();
        }
    }
}
