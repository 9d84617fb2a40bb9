package org.blockline.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.blockline.cli.internal.serve.Message;
import org.blockline.cli.internal.serve.Wire;
import org.blockline.command.Console;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a client in another language relies on. The Python package's tests use the real pipeline. */
class ServeTest {
    private final FakePipeline pipeline = new FakePipeline();
    private OutputStream requests;
    private Wire client;
    private CompletableFuture<Integer> status;

    private record Pipes(InputStream in, OutputStream out, OutputStream err) implements Console {}

    @BeforeEach
    void start() throws IOException {
        Pipe there = Pipe.open();
        Pipe back = Pipe.open();
        requests = Channels.newOutputStream(there.sink());
        client = new Wire(Channels.newInputStream(back.source()), requests);
        Console console = new Pipes(
                Channels.newInputStream(there.source()),
                Channels.newOutputStream(back.sink()),
                OutputStream.nullOutputStream());
        status = CompletableFuture.supplyAsync(
                () -> new CommandRunnerComponent(pipeline, "1.2.3").run(List.of("serve"), console),
                task -> new Thread(task).start());
        assertThat(client.read().orElseThrow().fields()).hasToString("{\"protocol\":1,\"version\":\"1.2.3\"}");
    }

    @AfterEach
    void endsWithItsInput() throws IOException {
        requests.close();
        assertThat(status.join()).isZero();
    }

    private static Message request(String json) {
        return new Message(JsonParser.parseString(json).getAsJsonObject(), new LinkedHashMap<>());
    }

    private Message reply(Message request) throws IOException {
        client.write(request);
        Message reply;
        do {
            reply = client.read().orElseThrow();
        } while (reply.text("status").equals("progress"));
        return reply;
    }

    @Test
    void aResultIsKeptUntilItIsReleased() throws IOException {
        Message found = reply(request("{call: detect, file: 'ring.gml', flags: {seed: 2, overlap: true}}"));
        Message summary = request("{call: summary}").with("result", found.text("result"));

        assertThat(found.text("count")).isEqualTo("3");
        assertThat(found.texts("ids")).hasSize(24);
        assertThat(((Message.Integers) found.arrays().get("community")).entries())
                .startsWith(1, 1, 1, 1, 2, 2, 2, 2, 3);
        assertThat(pipeline.requests.get(0).overlap()).isTrue();
        assertThat(reply(summary).fields().get("summary").toString()).contains("3 communities");
        assertThat(reply(summary.with("release", found.text("result"))).text("status"))
                .isEqualTo("refused");
    }

    @Test
    void aCallThatReportsProgressCanBeCancelledAndTheNextWorks() throws IOException {
        pipeline.onDetect = request -> {
            while (!request.monitor().cancelled()) {
                LockSupport.parkNanos(1_000_000);
            }
            throw new CancellationException();
        };
        client.write(request("{call: detect, file: 'ring.gml'}"));

        assertThat(client.read().orElseThrow().text("status")).isEqualTo("progress");
        assertThat(reply(request("{call: cancel}")).text("status")).isEqualTo("cancelled");
        assertThat(reply(request("{call: order, file: 'ring.gml'}")).text("status"))
                .isEqualTo("done");
    }

    @Test
    void aFullHeapGetsAReply() throws IOException {
        pipeline.onDetect = request -> {
            throw new OutOfMemoryError();
        };
        Message reply = reply(request("{call: detect, file: 'ring.gml'}"));

        assertThat(reply.text("status")).isEqualTo("memory");
        assertThat(reply.fields().get("message").toString()).contains("BLOCKLINE_HEAP");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {nodes: 3}                                          | needs the field call
            {call: dance}                                       | is no call
            {call: detect, nodes: 2}                            | the target 2, but the nodes are numbered from 0 to 1
            {call: detect, nodes: -3}                           | nodes must be a whole number
            {call: detect, ids: [a, b, a]}                      | same id
            {call: detect, nodes: 3, first_mode: 1}             | Link 1 joins two nodes of one mode
            {call: detect, nodes: 3, coordinates: [x]}          | needs the array points
            {call: detect, nodes: 3, flags: {output: 'a.csv'}}  | has no flag
            {call: score, nodes: 3}                             | takes one partition
            """)
    void aFaultyRequestIsRefused(String fields, String message) throws IOException {
        Message reply = reply(request(fields)
                .withArray("sources", new Message.Integers(new int[] {0, 1}))
                .withArray("targets", new Message.Integers(new int[] {1, 2})));

        assertThat(reply.text("status")).isEqualTo("refused");
        assertThat(reply.fields().get("message").toString()).contains(message);
    }
}
