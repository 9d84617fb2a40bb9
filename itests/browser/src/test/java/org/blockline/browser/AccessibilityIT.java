package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Runs axe-core with its default rules: WCAG 2.1 at levels A and AA, and its best practices. */
class AccessibilityIT extends InChromium {
    @Test
    void aDetectionPassesOnAnotherLevelWithAllUnfolded() throws IOException {
        Run run = open(reports.hierarchy());
        Reader.MOUSE_WIDE.slide(tab, "#level", run.answer() == 0 ? 1 : 0);
        tab.each("details", "element.open = true");
        assertThat(violations()).isEmpty();
    }

    @Test
    void aSelectionPassesOnANarrowScreen() throws IOException {
        open(reports.games(), Reader.TOUCH_NARROW);
        Reader.TOUCH_NARROW.colourBy(tab, "budget");
        Reader.TOUCH_NARROW.lookUp(tab, "Navy");
        assertThat(violations()).isEmpty();
    }

    @Test
    void windowsPassAndAPlantedFaultDoesNot() throws IOException {
        open(reports.tracking(), Reader.MOUSE_NARROW);
        tab.each("label[for=search]", "element.remove()");
        tab.each("#search", "element.removeAttribute('placeholder')");
        assertThat(violations()).singleElement().asString().startsWith("label: #search");
    }

    private List<String> violations() throws IOException {
        try (InputStream axe = AccessibilityIT.class.getResourceAsStream("/axe.min.js")) {
            tab.evaluate(new String(axe.readAllBytes(), StandardCharsets.UTF_8) + ";0");
        }
        return tab.evaluate("""
                axe.run({resultTypes: ['violations']}).then(({violations}) =>
                    violations.map(({id, nodes}) => `${id}: ${nodes.map(node => node.target)} ${nodes[0].failureSummary}`))""").getAsJsonArray().asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
