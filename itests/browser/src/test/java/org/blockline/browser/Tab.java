package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One page, used with a real mouse and real keys. */
final class Tab {
    private static final Map<String, Integer> KEY_CODES = Map.of(
            "Enter",
            13,
            "Tab",
            9,
            "Home",
            36,
            "End",
            35,
            "ArrowLeft",
            37,
            "ArrowUp",
            38,
            "ArrowRight",
            39,
            "ArrowDown",
            40);
    private static final int MOST_FRAMES = 3000;

    private final Chromium browser;
    private final String target;
    private final String session;

    Tab(Chromium browser) {
        this.browser = browser;
        this.target = browser.call("", "Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        this.session = browser.call("", "Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        List.of("Runtime", "Log", "Network", "Page").forEach(domain -> call(domain + ".enable", Map.of()));
        call("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    }

    private JsonObject call(String method, Map<String, ?> parameters) {
        return browser.call(session, method, parameters);
    }

    void open(Path report, int width) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        call("Page.navigate", Map.of("url", report.toUri().toString()));
        waitUntil(() -> !text("#caption").isEmpty());
    }

    JsonElement evaluate(String script) {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(script).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    private static String elements(String selector) {
        return "[...document.querySelectorAll(" + new Gson().toJson(selector) + ")]";
    }

    List<String> texts(String selector) {
        return evaluate(elements(selector) + ".map(element => element.textContent)").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    String text(String selector) {
        return String.join(" ", texts(selector));
    }

    /** A digest of the matrix's pixels. */
    int picture() {
        return evaluate("document.getElementById('matrix').toDataURL()")
                .getAsString()
                .hashCode();
    }

    void waitUntil(BooleanSupplier condition) {
        for (int frame = 0; !condition.getAsBoolean(); frame++) {
            assertThat(frame).as("frames waited; errors: %s", errors()).isLessThan(MOST_FRAMES);
            settle();
        }
    }

    private void settle() {
        evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
    }

    /** Sends a mouse event to a point of the first such element, given as shares of its width and height. */
    void mouse(String type, String selector, double across, double down, Map<String, ?> details) {
        JsonObject box = evaluate("{ const element = " + elements(selector)
                        + "[0]; element.scrollIntoView({block: 'nearest'}); element.getBoundingClientRect().toJSON() }")
                .getAsJsonObject();
        Map<String, Object> event = new HashMap<>(details);
        event.put("type", type);
        event.put("x", box.get("x").getAsDouble() + across * box.get("width").getAsDouble());
        event.put("y", box.get("y").getAsDouble() + down * box.get("height").getAsDouble());
        call("Input.dispatchMouseEvent", event);
        settle();
    }

    void hover(String selector, double across, double down) {
        mouse("mouseMoved", selector, across, down, Map.of());
    }

    void click(String selector) {
        drag(selector, 0.5, 0.5);
    }

    /** From one point of the element's diagonal to another. */
    void drag(String selector, double from, double to) {
        Map<String, ?> button = Map.of("button", "left", "clickCount", 1);
        mouse("mousePressed", selector, from, from, button);
        mouse("mouseMoved", selector, to, to, button);
        mouse("mouseReleased", selector, to, to, button);
    }

    void type(String text) {
        call("Input.insertText", Map.of("text", text));
        settle();
    }

    void press(String... keys) {
        for (String key : keys) {
            String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
            for (String type : List.of("keyDown", "keyUp")) {
                call(
                        "Input.dispatchKeyEvent",
                        Map.of(
                                "type",
                                type,
                                "key",
                                key,
                                "text",
                                text,
                                "windowsVirtualKeyCode",
                                KEY_CODES.getOrDefault(key, 0)));
            }
            settle();
        }
    }

    /** Presses Tab until such an element has the keyboard. */
    void tabTo(String selector) {
        for (int presses = 0; texts(selector + ":focus").isEmpty(); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(80);
            press("Tab");
        }
    }

    /** All that reached the console, such as exceptions and breaches of the security policy, and any dialog. */
    List<JsonObject> errors() {
        return Stream.of(
                        "Runtime.exceptionThrown",
                        "Runtime.consoleAPICalled",
                        "Log.entryAdded",
                        "Page.javascriptDialogOpening")
                .flatMap(method -> browser.events(session, method).stream())
                .toList();
    }

    /** The addresses asked for, but for those that hold their own content. */
    List<String> requests() {
        return browser.events(session, "Network.requestWillBeSent").stream()
                .map(event -> event.getAsJsonObject("request").get("url").getAsString())
                .filter(url -> !url.startsWith("data:") && !url.startsWith("blob:"))
                .toList();
    }

    void close() {
        browser.call("", "Target.closeTarget", Map.of("targetId", target));
    }
}
