package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A page in Chromium, used with a real mouse, real keys and emulated fingers. */
final class Tab extends Page {
    private static final List<String> KEYS_FROM_35 =
            List.of("End", "Home", "ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown");
    private static final Map<String, Integer> OTHER_KEYS = Map.of("Tab", 9, "Enter", 13, "Escape", 27);
    private static final Map<String, ?> BUTTON = Map.of("button", "left", "clickCount", 1);
    private static final int HEIGHT = 800;

    private final Chromium browser;
    private final String session;
    private int visits;

    Tab(Chromium browser) {
        this.browser = browser;
        String target = browser.call("", "Target.createTarget", Map.of("url", "about:blank"))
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

    void resize(int width, boolean touch) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", HEIGHT, "deviceScaleFactor", 1, "mobile", touch));
        call("Emulation.setTouchEmulationEnabled", Map.of("enabled", touch, "maxTouchPoints", 2));
    }

    /** Returns the address, which is new each time: an old one would bring back its scroll position. */
    String open(Path report) {
        String address = report.toUri() + "?" + ++visits;
        // The page before must not pass for the new one.
        each(".save", "element.remove()");
        call("Page.navigate", Map.of("url", address));
        waitForMatrix();
        return address;
    }

    void useStylesForPrint() {
        call("Emulation.setEmulatedMedia", Map.of("media", "print"));
    }

    @Override
    JsonElement evaluate(String script) {
        JsonObject reply =
                call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true, "awaitPromise", true));
        assertThat(reply.get("exceptionDetails")).as(script).isNull();
        return reply.getAsJsonObject("result").get("value");
    }

    /** Sends a mouse event to a point of the first such element, given as shares of its width and height. */
    void mouse(String type, String selector, double across, double down, Map<String, ?> details) {
        send(type, point(selector, across, down), details);
        settle();
    }

    private void send(String type, Map<String, Object> point, Map<String, ?> details) {
        Map<String, Object> event = new HashMap<>(details);
        event.putAll(point);
        event.put("type", type);
        call("Input.dispatchMouseEvent", event);
    }

    void hover(String selector, double across, double down) {
        mouse("mouseMoved", selector, across, down, Map.of());
    }

    @Override
    void click(String selector) {
        click(selector, 0.5, 0.5);
    }

    void click(String selector, double across, double down) {
        Map<String, Object> point = point(selector, across, down);
        send("mousePressed", point, BUTTON);
        send("mouseReleased", point, BUTTON);
        settle();
    }

    /** From one point of the element's diagonal to another. */
    void drag(String selector, double from, double to) {
        mouse("mousePressed", selector, from, from, BUTTON);
        mouse("mouseMoved", selector, to, to, BUTTON);
        mouse("mouseReleased", selector, to, to, BUTTON);
    }

    void tap(String selector, double across, double down) {
        touch("touchStart", List.of(point(selector, across, down)));
        touch("touchEnd", List.of());
    }

    /** Two fingers move apart, from a fifth of the element's width to three fifths. */
    void spreadFingers(String selector) {
        for (int step = 2; step <= 6; step++) {
            touch(
                    step == 2 ? "touchStart" : "touchMove",
                    List.of(point(selector, 0.6 - step / 20.0, 0.5), point(selector, 0.6 + step / 20.0, 0.5)));
        }
        touch("touchEnd", List.of());
    }

    private void touch(String type, List<Map<String, Object>> fingers) {
        call("Input.dispatchTouchEvent", Map.of("type", type, "touchPoints", fingers));
        settle();
    }

    @Override
    void type(String text) {
        call("Input.insertText", Map.of("text", text));
    }

    void press(String... keys) {
        for (String key : keys) {
            String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
            int code = KEYS_FROM_35.contains(key) ? 35 + KEYS_FROM_35.indexOf(key) : OTHER_KEYS.getOrDefault(key, 0);
            for (String type : List.of("keyDown", "keyUp")) {
                call(
                        "Input.dispatchKeyEvent",
                        Map.of("type", type, "key", key, "text", text, "windowsVirtualKeyCode", code));
            }
        }
        settle();
    }

    /** Presses Tab until such an element has the keyboard, and returns how often. */
    int tabTo(String selector) {
        int presses = 0;
        for (; texts(selector + ":focus").isEmpty(); presses++) {
            assertThat(presses).as("presses of Tab to reach " + selector).isLessThan(80);
            press("Tab");
        }
        return presses;
    }

    /** Gives the keyboard to the first such element, which must be one that Tab stops at. */
    void focus(String selector) {
        String reached = "(element.focus(), element === document.activeElement && element.tabIndex >= 0)";
        assertThat(evaluate(elements(selector) + ".slice(0, 1).some(element => " + reached + ")")
                        .getAsBoolean())
                .as("the keyboard reaches " + selector)
                .isTrue();
    }

    /** A dialog counts too. */
    @Override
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

    /** Forgets what an earlier test did. */
    void reset() {
        call("Emulation.setEmulatedMedia", Map.of("media", ""));
        send("mouseMoved", Map.of("x", 0, "y", 0), Map.of());
        browser.forgetEvents();
    }

    void close() throws IOException, InterruptedException {
        browser.close();
    }
}
