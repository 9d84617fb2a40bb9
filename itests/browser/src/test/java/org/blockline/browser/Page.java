package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** A report in any browser. Elements are given by CSS selectors. */
abstract class Page {
    private static final int MOST_FRAMES = 3000;

    /** The value of a script, or of its promise. */
    abstract JsonElement evaluate(String script);

    /** With the mouse, in the middle of the first such element. */
    abstract void click(String selector);

    abstract void type(String text);

    /** All that reached the console, such as exceptions and breaches of the security policy. */
    abstract List<JsonObject> errors();

    static String elements(String selector) {
        return "[...document.querySelectorAll(" + new Gson().toJson(selector) + ")]";
    }

    /** What an expression in {@code element} gives for each such element. */
    final List<String> each(String selector, String expression) {
        return evaluate(elements(selector) + ".map(element => String(" + expression + "))")
                .getAsJsonArray()
                .asList()
                .stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    final List<String> texts(String selector) {
        return each(selector, "element.textContent");
    }

    final String text(String selector) {
        return String.join(" ", texts(selector));
    }

    /** The terms of the details with their values. */
    final Map<String, String> facts() {
        Map<String, String> facts = new HashMap<>();
        each("#details dt", "element.textContent + '\\0' + element.nextSibling.textContent")
                .forEach(fact -> facts.put(fact.split("\0", -1)[0], fact.split("\0", -1)[1]));
        return facts;
    }

    /** A digest of the matrix's pixels. */
    final int picture() {
        return each("#matrix", "element.toDataURL()").hashCode();
    }

    /** Whether all of the first such element is on the screen, with nothing over its middle. */
    final boolean inSight(String selector) {
        return evaluate("{ const element = " + elements(selector) + """
                [0];
                const box = element.getBoundingClientRect();
                box.top > -1 && box.left > -1 && box.bottom < innerHeight + 1 && box.right < innerWidth + 1
                    && (element instanceof SVGElement
                        || element.contains(document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2)))
                }""").getAsBoolean();
    }

    /** Scrolls to the first such element, and gives the point at these shares of its width and height. */
    final Map<String, Object> point(String selector, double across, double down) {
        JsonObject box = evaluate("{ const element = " + elements(selector)
                        + "[0]; element.scrollIntoView({block: 'center'}); element.getBoundingClientRect().toJSON() }")
                .getAsJsonObject();
        return Map.of(
                "x",
                        Math.round(box.get("x").getAsDouble()
                                + across * box.get("width").getAsDouble()),
                "y",
                        Math.round(box.get("y").getAsDouble()
                                + down * box.get("height").getAsDouble()));
    }

    final void waitUntil(BooleanSupplier condition) {
        for (int frame = 0; !condition.getAsBoolean(); frame++) {
            assertThat(frame).as("frames waited; errors: %s", errors()).isLessThan(MOST_FRAMES);
            settle();
        }
    }

    final void waitForMatrix() {
        waitUntil(() -> !text("#caption").isEmpty() && !texts(".save").isEmpty());
    }

    /** The page asks for its frame while it handles an event, so it has drawn by the time of a later request. */
    final void settle() {
        evaluate("new Promise(done => requestAnimationFrame(done))");
    }

    /** Does something that saves a file under this path, and waits for all of it. */
    final Path download(Path file, Runnable action) throws IOException {
        Files.deleteIfExists(file);
        action.run();
        waitUntil(() -> file.toFile().length() > 0);
        return file;
    }
}
