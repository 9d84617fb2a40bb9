package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Headless Firefox with one page, spoken to in WebDriver BiDi on a free port of 127.0.0.1. So no driver is needed. */
final class Firefox extends Page implements AutoCloseable, WebSocket.Listener {
    private static final int PATIENCE_SECONDS = 120;
    private static final String LISTENING = "WebDriver BiDi listening on ";

    /** Without names to look up, the browser calls no service of its maker's. */
    private static final String PREFERENCES = """
            user_pref("network.dns.disabled", true);
            user_pref("network.trr.mode", 5);
            user_pref("network.proxy.type", 0);
            user_pref("network.captive-portal-service.enabled", false);
            user_pref("network.connectivity-service.enabled", false);
            user_pref("browser.download.folderList", 2);
            user_pref("browser.download.alwaysOpenPanel", false);
            user_pref("browser.download.dir", %s);
            """;

    private final Process process;
    private final CompletableFuture<String> address = new CompletableFuture<>();
    private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
    private final List<JsonObject> logged = new CopyOnWriteArrayList<>();
    private final StringBuilder incoming = new StringBuilder();
    private WebSocket socket;
    private String context = "";

    /** Downloads go to the folder. */
    Firefox(Path program, Path folder) throws IOException {
        Path profile = Files.createDirectories(folder.resolve("profile"));
        Files.writeString(profile.resolve("user.js"), PREFERENCES.formatted(new Gson().toJson(folder.toString())));
        ProcessBuilder builder = new ProcessBuilder(
                program.toString(),
                "--headless",
                "--no-remote",
                "--profile",
                profile.toString(),
                "--remote-debugging-port",
                "0");
        builder.environment().put("HOME", folder.toString());
        this.process = builder.redirectErrorStream(true).start();
        Thread reader = new Thread(this::readOutput, "firefox");
        reader.setDaemon(true);
        reader.start();
    }

    private void readOutput() {
        StringBuilder output = new StringBuilder();
        try (BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                output.append(line).append('\n');
                if (line.startsWith(LISTENING)) {
                    address.complete(line.substring(LISTENING.length()));
                }
            }
        } catch (IOException e) {
            output.append(e);
        }
        address.completeExceptionally(new AssertionError("Firefox ended:\n" + output));
    }

    void open(Path report) {
        URI session =
                URI.create(address.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join() + "/session");
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(session, this)
                .join();
        call("session.new", Map.of("capabilities", Map.of()));
        call("session.subscribe", Map.of("events", List.of("log.entryAdded")));
        context = Run.list(call("browsingContext.getTree", Map.of()), "contexts")
                .get(0)
                .get("context")
                .getAsString();
        call(
                "browsingContext.navigate",
                Map.of("context", context, "url", report.toUri().toString(), "wait", "complete"));
        waitForMatrix();
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        incoming.append(part);
        if (last) {
            JsonObject message = JsonParser.parseString(incoming.toString()).getAsJsonObject();
            (message.has("id") ? replies : logged).add(message);
            incoming.setLength(0);
        }
        from.request(1);
        return null;
    }

    private JsonObject call(String method, Map<String, ?> parameters) {
        socket.sendText(new Gson().toJson(Map.of("id", 1, "method", method, "params", parameters)), true)
                .join();
        try {
            JsonObject reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(reply != null && reply.has("result"))
                    .as("%s got %s", method, reply)
                    .isTrue();
            return reply.getAsJsonObject("result");
        } catch (InterruptedException e) {
            throw new AssertionError(method + " was interrupted", e);
        }
    }

    /** The protocol has its own form for values, so they come as JSON text. */
    @Override
    JsonElement evaluate(String script) {
        Map<String, String> target = Map.of("context", context);
        JsonObject value = call(
                "script.evaluate",
                Map.of("expression", script, "target", target, "awaitPromise", true, "resultOwnership", "root"));
        assertThat(value.get("exceptionDetails")).as(script).isNull();
        JsonObject result = value.getAsJsonObject("result");
        JsonObject text = call(
                "script.callFunction",
                Map.of(
                        "functionDeclaration",
                        "value => JSON.stringify(value ?? null)",
                        "arguments",
                        List.of(result.has("handle") ? Map.of("handle", result.get("handle")) : result),
                        "target",
                        target,
                        "awaitPromise",
                        false));
        return JsonParser.parseString(
                text.getAsJsonObject("result").get("value").getAsString());
    }

    @Override
    void click(String selector) {
        Map<String, Object> move = new HashMap<>(point(selector, 0.5, 0.5));
        move.put("type", "pointerMove");
        act(
                "pointer",
                List.of(move, Map.of("type", "pointerDown", "button", 0), Map.of("type", "pointerUp", "button", 0)));
    }

    @Override
    void type(String text) {
        act(
                "key",
                text.codePoints()
                        .mapToObj(Character::toString)
                        .flatMap(key -> Stream.of("keyDown", "keyUp").map(type -> Map.of("type", type, "value", key)))
                        .toList());
    }

    private void act(String device, List<? extends Map<String, ?>> actions) {
        call(
                "input.performActions",
                Map.of(
                        "context",
                        context,
                        "actions",
                        List.of(Map.of("type", device, "id", device, "actions", actions))));
        settle();
    }

    @Override
    List<JsonObject> errors() {
        return logged;
    }

    @Override
    public void close() throws InterruptedException {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.destroyForcibly().waitFor();
        helpers.forEach(ProcessHandle::destroyForcibly);
    }
}
