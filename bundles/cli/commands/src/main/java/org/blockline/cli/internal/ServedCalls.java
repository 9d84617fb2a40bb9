package org.blockline.cli.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.blockline.cli.internal.serve.Advice;
import org.blockline.cli.internal.serve.Call;
import org.blockline.cli.internal.serve.Message;
import org.blockline.cli.internal.serve.Replies;
import org.blockline.cli.internal.serve.SentNetwork;
import org.blockline.cli.internal.summary.DetectionSummary;
import org.blockline.cli.internal.summary.Summaries;
import org.blockline.cli.internal.syntax.Arguments;
import org.blockline.cli.internal.syntax.Flag;
import org.blockline.cli.internal.syntax.Syntax;
import org.blockline.cli.internal.terminal.Terminal;
import org.blockline.model.InputException;
import org.blockline.model.Network;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.result.Arrangement;
import org.blockline.result.Detection;
import org.blockline.result.Result;
import org.blockline.result.Review;

/** What each call of {@code serve} does, and the results that the client still holds. Use it from one thread. */
final class ServedCalls {
    /** Flags about the terminal and the files to write, for which the protocol has its own means. */
    private static final List<Flag> NOT_SERVED =
            List.of(Flag.OUTPUT, Flag.TIES, Flag.JSON, Flag.PLUGINS, Flag.QUIET, Flag.TIMINGS, Flag.HELP);

    private static final int SUMMARY_WIDTH = 100;

    private final Pipeline pipeline;
    private final Advice advice;
    private final Map<String, Kept> kept = new HashMap<>();
    private int lastHandle;

    /** {@code inputs} are the files that the result came from. */
    private record Kept(Result result, Replies replies, List<String> inputs, boolean overlap) {
        Detection detection() {
            return result instanceof Review review ? review.detection() : (Detection) result;
        }
    }

    ServedCalls(Pipeline pipeline, Advice advice) {
        this.pipeline = pipeline;
        this.advice = advice;
    }

    Message answer(Call call) {
        Message request = call.request();
        request.texts("release").forEach(kept::remove);
        return switch (request.text("call")) {
            case "detect" -> run(Verb.DETECT, new DetectCommand().syntax(), call);
            case "score" -> run(Verb.SCORE, new ScoreCommand().syntax(), call);
            case "order" -> run(Verb.ORDER, new OrderCommand().syntax(), call);
            case "table" ->
                kept(request)
                        .replies()
                        .table(request.text("table"), kept(request).detection());
            case "summary" -> new Message().with("summary", advice.parts(summary(kept(request))));
            case "save" -> save(kept(request), call);
            case "export" -> export(kept(request), call);
            default ->
                throw new InputException("'" + request.text("call")
                        + "' is no call. The calls are detect, score, order, table, summary, save, export and cancel.");
        };
    }

    private Message run(Verb verb, Syntax syntax, Call call) {
        Message request = call.request();
        List<Flag> flags = new ArrayList<>(syntax.flags());
        flags.removeAll(NOT_SERVED);
        List<String> file = request.has("file") ? List.of(request.text("file")) : List.of();
        Arguments arguments = Arguments.named(verb.word(), flags, file, request.flags());
        Invocation invocation = invocation(verb.word(), arguments, call);
        SentNetwork sent = new SentNetwork(request);
        Request spelled = invocation.request(arguments).withMonitor(call);
        // No command repeats a run on data that is in no file.
        boolean repeatable = !file.isEmpty() && request.arrays().isEmpty();
        Job job = pipeline.begin(repeatable ? spelled : spelled.withCommand(List.of()));
        Network network =
                file.isEmpty() ? built(sent, invocation, job) : sent.addedTo(invocation.read(job, file.get(0)));
        Replies replies = new Replies(network, advice);

        Message reply;
        if (verb == Verb.ORDER) {
            Arrangement arrangement = job.order(network);
            call.warn(arrangement.warnings());
            reply = replies.of(arrangement);
        } else {
            Result result = verb == Verb.DETECT ? job.detect(network) : review(sent, network, invocation, job);
            call.warn(result.warnings());
            reply = result instanceof Review review ? replies.of(review) : replies.of((Detection) result);
            String handle = Integer.toString(++lastHandle);
            kept.put(handle, new Kept(result, replies, inputs(invocation), arguments.has(Flag.OVERLAP)));
            reply.with("result", handle);
        }
        call.warn(job.outputNotes());
        return file.isEmpty() && network.nodeCount() == sent.count() ? reply : replies.withIds(reply);
    }

    private Invocation invocation(String command, Arguments arguments, Call call) {
        Terminal terminal = new Terminal(call);
        return new Invocation(command, arguments, pipeline, call, terminal, terminal.progress());
    }

    private static Network built(SentNetwork sent, Invocation invocation, Job job) {
        for (Flag flag : Syntax.READING.flags()) {
            if (flag != Flag.NODES && invocation.arguments().has(flag)) {
                throw new InputException(
                        flag.word() + " is for reading a file, and this data is in memory. Leave it out.");
            }
        }
        Network network = sent.build();
        return invocation
                .arguments()
                .text(Flag.NODES)
                .map(table -> job.addNodes(network, invocation.folder().resolve(table)))
                .orElse(network);
    }

    private static Review review(SentNetwork sent, Network network, Invocation invocation, Job job) {
        if (sent.hasPartition() == invocation.arguments().has(Flag.PARTITION)) {
            throw new InputException("score takes one partition: either the array of that name, or --partition.");
        }
        return invocation
                .arguments()
                .text(Flag.PARTITION)
                .map(name -> job.review(network, invocation.folder().attributeOrFile(name)))
                .orElseGet(() -> job.review(network, sent.partition(network)));
    }

    /** As whole paths, since a later call may come from another folder. */
    private static List<String> inputs(Invocation invocation) {
        return invocation.inputs(invocation.arguments()).stream()
                .map(name -> invocation.folder().resolve(name).toAbsolutePath().toString())
                .toList();
    }

    private Kept kept(Message request) {
        Kept found = kept.get(request.text("result"));
        if (found == null) {
            throw new InputException("There is no result " + request.text("result") + ". It may have been released.");
        }
        return found;
    }

    private static String summary(Kept found) {
        return found.result() instanceof Review review
                ? Summaries.of(review, SUMMARY_WIDTH)
                : DetectionSummary.of(found.detection(), found.overlap(), SUMMARY_WIDTH);
    }

    private Message save(Kept found, Call call) {
        Invocation invocation = writing(call);
        Job job = begin(invocation, call);
        String file = call.request().text("file");
        invocation.refuseOverwriting(found.inputs(), file);
        Path path = invocation.folder().resolve(file);
        job.write(
                found.result() instanceof Review review
                        ? ScoreCommand.part(review, ScoreCommand.typeFor(path, job))
                        : found.result(),
                path);
        call.warn(job.outputNotes());
        return new Message();
    }

    private Message export(Kept found, Call call) {
        Job job = begin(writing(call), call);
        String exporter = call.request().text("exporter");
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        job.write(exporter.equals("json") ? found.result() : found.detection(), exporter, content);
        call.warn(job.outputNotes());
        return new Message().withArray("content", new Message.Bytes(ByteBuffer.wrap(content.toByteArray())));
    }

    private Job begin(Invocation invocation, Call call) {
        return pipeline.begin(invocation.request(invocation.arguments()).withMonitor(call));
    }

    private Invocation writing(Call call) {
        String name = call.request().text("call");
        return invocation(
                name,
                Arguments.named(
                        name, List.of(Flag.SET), List.of(), call.request().flags()),
                call);
    }
}
