package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the mouse, the keys and the fingers do to the matrix. */
class MatrixIT extends InChromium {
    private static final int CTRL = 2;

    @Test
    void aClickOnABlockShowsItsMembersAndNeighbours() {
        Run run = open(reports.cliques());
        tab.click("#matrix");
        String member = tab.texts("#members button").get(0);
        JsonElement community = Run.node(run.json(), member).get("community");
        assertThat(tab.text("#tip")).contains("(community " + community + ")");
        assertThat(tab.texts("#members button"))
                .containsExactlyInAnyOrderElementsOf(Run.members(run.json(), community));
        assertThat(tab.texts("#neighbours li"))
                .containsExactlyInAnyOrderElementsOf(Run.list(run.json(), "ties").stream()
                        .filter(tie -> tie.get("source").equals(community)
                                || tie.get("target").equals(community))
                        .map(tie -> tie.get(tie.get("source").equals(community) ? "target" : "source") + " ("
                                + tie.get("weight").getAsInt() + " link)")
                        .toList());
        String neighbour = tab.texts("#neighbours button").get(0);
        tab.click("#neighbours button");
        assertThat(tab.text("#details h2")).isEqualTo("Community " + neighbour);
    }

    @Test
    void theMatrixZoomsPansAndNamesWhatIsUnderThePointer() {
        open(reports.football());
        int whole = tab.picture();
        tab.click("#zoom-in");
        assertThat(tab.text("#zoom")).isEqualTo("2×");
        assertThat(tab.picture()).isNotEqualTo(whole);
        tab.hover("#matrix", 0.5, 0.5);
        String middle = tab.text("#tip");
        assertThat(middle).matches("Row: \\w.*\nColumn: \\w.*\n(not )?linked");
        tab.drag("#matrix", 0.5, 0.3);
        assertThat(tab.text("#tip")).as("the cell that was dragged").isEqualTo(middle);
        tab.hover("#matrix", 0.5, 0.5);
        assertThat(tab.text("#tip")).isNotEqualTo(middle);
        tab.mouse("mouseWheel", "#matrix", 0.5, 0.5, Map.of("deltaX", 0, "deltaY", -300, "modifiers", CTRL));
        tab.waitUntil(() -> !tab.text("#zoom").equals("2×"));
        tab.click("#zoom-reset");
        assertThat(tab.picture()).isEqualTo(whole);
    }

    @Test
    void theWheelAloneScrollsThePagePastAZoomedMatrix() {
        open(reports.football());
        tab.click("#zoom-in");
        tab.hover("#matrix", 0.5, 0.5);
        int before = tab.evaluate("scrollY").getAsInt();
        tab.mouse("mouseWheel", "#matrix", 0.5, 0.5, Map.of("deltaX", 0, "deltaY", -100));
        tab.waitUntil(() -> tab.evaluate("scrollY").getAsInt() < before);
        assertThat(tab.text("#zoom")).isEqualTo("2×");
    }

    @ParameterizedTest
    @EnumSource(names = {"TOUCH_WIDE", "TOUCH_NARROW"})
    void aPinchZoomsAndATapLeavesItsTip(Reader reader) {
        open(reports.football(), reader);
        tab.spreadFingers("#matrix");
        assertThat(Double.parseDouble(tab.text("#zoom").replace("×", ""))).isBetween(2.0, 3.1);
        assertThat(tab.text("#selected")).as("a pinch selects nothing").isEmpty();
        reader.use(tab, "#matrix");
        assertThat(tab.text("#tip")).startsWith("Row: ");
        assertThat(tab.texts("#members button")).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"KEYBOARD_WIDE", "KEYBOARD_NARROW"})
    void itIsNearAndWorksByKeyboard(Reader reader) {
        open(reports.football(), reader);
        assertThat(tab.tabTo("[href='#matrix']")).isLessThan(5);
        tab.press("Enter", "ArrowRight", "+");
        String first = tab.text("#tip");
        tab.press("ArrowDown", "Enter");
        assertThat(tab.text("#zoom")).isEqualTo("2×");
        assertThat(tab.text("#tip")).startsWith("Row: ").isNotEqualTo(first);
        tab.tabTo("#members button");
        String member = tab.text(":focus");
        tab.press("Enter");
        assertThat(tab.text("#details h2")).startsWith("Node " + member);
        assertThat(tab.text(":focus")).isEqualTo(member);
    }

    @Test
    void thePageFitsTheNarrowestPhone() {
        open(reports.football());
        tab.resize(340, false);
        Reader.KEYBOARD_NARROW.lookUp(tab, "Utah");
        assertThat(tab.evaluate("document.documentElement.scrollWidth").getAsInt())
                .isLessThanOrEqualTo(340);
    }

    @Test
    void theSwitchShowsThreeDifferentMatrices() {
        open(reports.football());
        Set<Integer> pictures = new HashSet<>();
        Map.of("file", "WQ = 0.4271", "block", "WQ = 0.1", "strong", "after AO").forEach((view, caption) -> {
            tab.click("[data-view=" + view + "]");
            assertThat(tab.text("#caption")).contains(caption);
            pictures.add(tab.picture());
        });
        assertThat(pictures).hasSize(3);
    }

    @Test
    void aDirectedLinkLiesOnOneSideOnlyAndShowsItsWeight() {
        open(reports.arcs());
        tab.click("[data-view=file]");
        tab.hover("#matrix", 0.55, 0.2);
        assertThat(tab.text("#tip")).isEqualTo("Row: a\nColumn: b\nweight 2.5");
        tab.hover("#matrix", 0.25, 0.5);
        assertThat(tab.text("#tip")).isEqualTo("Row: b\nColumn: a\nnot linked");
    }
}
