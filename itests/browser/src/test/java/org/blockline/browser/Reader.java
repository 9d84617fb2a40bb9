package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;

/** A way to use a report: a width of screen, and a mouse, a keyboard or a finger. */
enum Reader {
    MOUSE_WIDE(1280),
    KEYBOARD_WIDE(1280),
    TOUCH_WIDE(1280),
    MOUSE_NARROW(400),
    KEYBOARD_NARROW(400),
    TOUCH_NARROW(400);

    final int width;

    Reader(int width) {
        this.width = width;
    }

    boolean touches() {
        return this == TOUCH_WIDE || this == TOUCH_NARROW;
    }

    private boolean usesKeys() {
        return this == KEYBOARD_WIDE || this == KEYBOARD_NARROW;
    }

    /** Works the first such button or link, or chooses the middle of the matrix. */
    void use(Tab tab, String selector) {
        if (usesKeys()) {
            tab.focus(selector);
            tab.press("Enter");
        } else if (touches()) {
            // A tap becomes a click only later.
            tab.evaluate(
                    "window.clicked = false; addEventListener('click', () => window.clicked = true, {once: true, capture: true})");
            tab.tap(selector, 0.5, 0.5);
            tab.waitUntil(() -> tab.evaluate("window.clicked").getAsBoolean());
            tab.settle();
        } else {
            tab.click(selector);
        }
    }

    /** Moves a slider to one of its few stops, from 0. */
    void slide(Tab tab, String selector, int stop) {
        double across = 0.02
                + 0.96
                        * stop
                        / Integer.parseInt(tab.each(selector, "element.max").get(0));
        if (usesKeys()) {
            tab.focus(selector);
            int steps =
                    stop - Integer.parseInt(tab.each(selector, "element.value").get(0));
            tab.press(Stream.generate(() -> steps < 0 ? "ArrowLeft" : "ArrowRight")
                    .limit(Math.abs(steps))
                    .toArray(String[]::new));
        } else if (touches()) {
            tab.tap(selector, across, 0.5);
        } else {
            tab.click(selector, across, 0.5);
        }
        tab.waitUntil(() -> tab.each(selector, "element.value").contains(Integer.toString(stop)));
    }

    /** Goes to a window, which is unpacked first. */
    void slideToWindow(Tab tab, Run run, int window) {
        slide(tab, "#window", window);
        tab.waitUntil(() -> tab.text("#window-label")
                .equals(run.windows().get(window).get("label").getAsString()));
    }

    /** Searches, and takes the first match. */
    void lookUp(Tab tab, String query) {
        tab.focus("#search");
        tab.evaluate("document.activeElement.select()");
        tab.type(query);
        if (usesKeys()) {
            tab.press("Enter");
        } else {
            use(tab, "#results button");
        }
    }

    /** The open list of a menu is no part of the page and cannot be pointed at, so everyone uses the keys. */
    void colourBy(Tab tab, String attribute) {
        int place = tab.each("#attribute option", "element.value").indexOf(attribute);
        assertThat(place).as("the place of %s in the menu", attribute).isNotNegative();
        tab.focus("#attribute");
        tab.press(Stream.concat(
                        Stream.of("Home"), Stream.generate(() -> "ArrowDown").limit(place))
                .toArray(String[]::new));
    }
}
