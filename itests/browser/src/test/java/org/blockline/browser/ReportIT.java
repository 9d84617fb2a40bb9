package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Uses reports that the built program wrote. Every test also ends with no error on the console and no request. */
class ReportIT {
    private static Reports reports;
    private static Chromium browser;

    private Tab tab;
    private Path opened;

    @BeforeAll
    static void startBrowser() throws IOException {
        Optional<Path> program = Chromium.find();
        if (program.isEmpty()) {
            String advice = "There is no Chromium on the PATH. Install it, or name it with -Dbrowser.path=FILE.";
            assertThat(Boolean.getBoolean("browser.required"))
                    .withFailMessage(advice)
                    .isFalse();
            System.err.println("Skipping the report's browser tests. " + advice);
            return;
        }
        reports = new Reports();
        browser = new Chromium(program.get(), reports.folder());
    }

    @BeforeEach
    void openTab() {
        assumeTrue(browser != null, "there is no browser");
        tab = new Tab(browser);
    }

    @AfterEach
    void expectSilence() {
        if (opened != null) {
            assertThat(tab.errors()).isEmpty();
            assertThat(tab.requests()).containsExactly(opened.toUri().toString());
            tab.close();
        }
    }

    @AfterAll
    static void stopBrowser() throws IOException, InterruptedException {
        if (browser != null) {
            browser.close();
        }
    }

    private void open(Path report) {
        open(report, 1200);
    }

    private void open(Path report, int width) {
        opened = report;
        tab.open(report, width);
    }

    private void search(String query) {
        tab.click("#search");
        tab.type(query);
    }

    @Test
    void searchFindsANodeAndItsCommunity() {
        open(reports.football());
        search("brigham");
        assertThat(tab.texts("#results button")).containsExactly("BrighamYoung");
        tab.click("#results button");
        assertThat(tab.text("#details h2")).startsWith("Node BrighamYoung Community ");
        assertThat(tab.texts("#members button"))
                .contains("BrighamYoung", "Utah", "Wyoming")
                .doesNotContain("Florida");
    }

    @Test
    void aClickOnABlockShowsItsMembersFiguresAndNeighbours() {
        open(reports.cliques());
        tab.click("#matrix");
        assertThat(tab.texts("#members button")).hasSize(8);
        assertThat(tab.texts("#details dd")).containsExactly("8", "28", "2", "0.034");
        assertThat(tab.texts("#neighbours li")).hasSize(2).allMatch(text -> text.endsWith("(1 link)"));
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
        tab.mouse("mouseWheel", "#matrix", 0.5, 0.5, Map.of("deltaX", 0, "deltaY", -300));
        tab.waitUntil(() -> !tab.text("#zoom").equals("2×"));
        tab.click("#zoom-reset");
        assertThat(tab.picture()).isEqualTo(whole);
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
    void theTableNamesTheCommunitiesAndSelectsThem() {
        open(reports.football());
        assertThat(tab.text("#table tbody tr")).contains("value = ", "% here");
        String number = tab.texts("#table [data-community]").get(0).strip();
        tab.click("#table [data-community]");
        assertThat(tab.text("#details h2")).isEqualTo("Community " + number);
        assertThat(tab.texts("#details dt")).startsWith("Name", "Traits");
    }

    @Test
    void anAttributeColoursAStrip() {
        open(reports.football());
        assertThat(tab.texts("#key li")).hasSize(12).startsWith("0", "1", "2");
        int coloured = tab.picture();
        tab.tabTo("#attribute");
        tab.press("End");
        assertThat(tab.texts("#key li")).isEmpty();
        assertThat(tab.picture()).isNotEqualTo(coloured);
    }

    @Test
    void theSliderMovesThroughTheLevels() {
        open(reports.hierarchy());
        assertThat(tab.text("#level-summary")).contains("the answer");
        tab.tabTo("#level");
        tab.press("End");
        int fine = tab.texts("#communities button").size();
        int picture = tab.picture();
        tab.press("Home");
        int coarse = tab.texts("#communities button").size();
        assertThat(coarse).isLessThan(fine);
        assertThat(tab.text("#level-summary")).startsWith("Level 1 of").contains(" " + coarse + " communit");
        assertThat(tab.picture()).isNotEqualTo(picture);
    }

    @Test
    void hostileNamesStayText() {
        open(reports.cliques());
        for (String name : Reports.HOSTILE_NAMES) {
            tab.evaluate("document.getElementById('search').value = ''");
            search(name);
            tab.press("Enter");
            assertThat(tab.texts("#details h2").get(0)).isEqualTo("Node " + name);
            assertThat(tab.texts("#members button")).contains(name);
            assertThat(tab.texts("#network title")).contains(name);
        }
        assertThat(tab.text("h1")).startsWith(Reports.HOSTILE_FILE);
        assertThat(tab.text("#command")).contains("'" + Reports.HOSTILE_FILE + "'");
        assertThat(tab.texts("img, b")).isEmpty();
        assertThat(tab.texts("script"))
                .as("the data and the report's own script")
                .hasSize(2);
    }

    @Test
    void itWorksByKeyboardInANarrowWindow() {
        open(reports.football(), 340);
        tab.tabTo("#matrix");
        tab.press("ArrowRight", "+");
        String first = tab.text("#tip");
        tab.press("ArrowDown", "Enter");
        assertThat(tab.text("#zoom")).isEqualTo("2×");
        assertThat(tab.text("#tip")).startsWith("Row: ").isNotEqualTo(first);
        tab.tabTo("#members button");
        String member = tab.text(":focus");
        tab.press("Enter");
        assertThat(tab.text("#details h2")).startsWith("Node " + member);
        assertThat(tab.text(":focus")).isEqualTo(member);
        assertThat(tab.evaluate("document.documentElement.scrollWidth").getAsInt())
                .isLessThanOrEqualTo(340);
    }

    @Test
    void theDownloadIsTheMembershipThatTheCommandWrites() throws IOException {
        open(reports.cliques());
        Path saved = reports.folder().resolve("membership.csv");
        browser.call(
                "",
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", reports.folder().toString()));
        tab.click("#download");
        tab.waitUntil(() -> saved.toFile().length() > 0);
        assertThat(Files.readAllLines(saved))
                .containsExactlyInAnyOrderElementsOf(
                        Files.readAllLines(reports.folder().resolve("cliques.csv")));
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

    @Test
    void theSliderAndTheEventsMoveThroughTime() {
        open(reports.tracking());
        assertThat(tab.texts("#communities button")).hasSize(4);
        tab.tabTo("#window");
        tab.press("ArrowRight");
        tab.waitUntil(() -> tab.text("#window-summary").startsWith("3 communities"));
        assertThat(tab.text("#events")).contains("merge");
        tab.click("#events [data-window='0']");
        tab.waitUntil(() -> tab.texts("#members button").size() == 8);
        assertThat(tab.texts("#alluvial .current")).hasSize(4);
    }
}
