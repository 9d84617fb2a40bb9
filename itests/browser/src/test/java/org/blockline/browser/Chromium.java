package org.blockline.browser;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A headless browser, spoken to in the DevTools protocol over a pipe. So no driver is needed, and no port is opened. */
final class Chromium implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 120;

    private final Process process;
    private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
    private final List<JsonObject> events = new CopyOnWriteArrayList<>();
    private final Path log;

    Chromium(Path program, Path folder) throws IOException {
        // The browser reads descriptor 3 and writes 4, which Java can only hand over through a shell.
        List<String> command =
                new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >&2", "sh", program.toString()));
        command.addAll(List.of(
                "--headless",
                "--remote-debugging-pipe",
                "--user-data-dir=" + folder.resolve("profile"),
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND"));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        this.log = folder.resolve("browser.log");
        this.process = new ProcessBuilder(command).redirectError(log.toFile()).start();
        Thread reader = new Thread(this::read, "browser");
        reader.setDaemon(true);
        reader.start();
        call("", "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
    }

    private void read() {
        try (InputStream in = new BufferedInputStream(process.getInputStream())) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (next != 0) {
                    text.write(next);
                    continue;
                }
                JsonObject message = JsonParser.parseString(text.toString(StandardCharsets.UTF_8))
                        .getAsJsonObject();
                (message.has("id") ? replies : events).add(message);
                text.reset();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            replies.add(new JsonObject());
        }
    }

    /** Calls a method of a tab's session, or with an empty session one of the browser itself. */
    JsonObject call(String session, String method, Map<String, ?> parameters) {
        Map<String, Object> message = new HashMap<>(Map.of("id", 1, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        try {
            process.getOutputStream().write((new Gson().toJson(message) + '\0').getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            JsonObject reply = replies.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            if (reply == null || !reply.has("result")) {
                throw new AssertionError(method + " got " + reply + ". The browser's log:\n" + Files.readString(log));
            }
            return reply.getAsJsonObject("result");
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(method + " failed", e);
        }
    }

    /** The parameters of each event of this kind that a tab has sent. */
    List<JsonObject> events(String session, String method) {
        return events.stream()
                .filter(event -> event.has("sessionId")
                        && event.get("sessionId").getAsString().equals(session))
                .filter(event -> event.get("method").getAsString().equals(method))
                .map(event -> event.getAsJsonObject("params"))
                .toList();
    }

    void forgetEvents() {
        events.clear();
    }

    /** The browser ends when its pipe does. */
    @Override
    public void close() throws IOException, InterruptedException {
        List<ProcessHandle> helpers = process.descendants().toList();
        process.getOutputStream().close();
        if (!process.waitFor(20, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
        }
        helpers.forEach(ProcessHandle::destroyForcibly);
    }
}
