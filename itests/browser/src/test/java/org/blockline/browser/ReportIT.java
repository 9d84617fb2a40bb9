package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Finding, selecting and saving, on any screen and by any means. */
class ReportIT extends InChromium {
    @ParameterizedTest
    @EnumSource
    void aLookupShowsTheNodeAndTheZoomGoesToItUntilItIsCleared(Reader reader) throws IOException {
        Run run = open(reports.games(), reader);
        int whole = tab.picture();
        reader.use(tab, "nav a");
        assertThat(tab.texts("#search:focus")).hasSize(1);
        reader.lookUp(tab, "nôtre dame");
        assertThat(tab.texts("#results button")).containsExactly("NotreDame");
        assertThat(tab.texts("#details:focus #members button"))
                .containsExactlyInAnyOrderElementsOf(Run.members(
                        run.json(), Run.node(run.json(), "NotreDame").get("community")));
        assertThat(List.of("#matrix", "#details h2")).allMatch(tab::inSight);
        assertThat(tab.text("#explorer")).contains("WQ measures how far", "Conductance is the share");

        reader.lookUp(tab, "Southern California");
        for (int step = 0; step < 3; step++) {
            reader.use(tab, "#zoom-in");
        }
        assertThat(Svg.read(save(reader, "matrix.svg")).texts())
                .as("the rows' names")
                .contains("SouthernCalifornia")
                .doesNotContain("NotreDame");

        reader.use(tab, "#clear");
        reader.use(tab, "#zoom-reset");
        assertThat(tab.texts("#members")).isEmpty();
        assertThat(tab.picture()).isEqualTo(whole);
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE_WIDE", "KEYBOARD_WIDE", "TOUCH_NARROW"})
    void theTableShowsEveryRowAndJumpsToItsCommunity(Reader reader) {
        Run run = open(reports.games(), reader);
        expectWholeTable(run);
        assertThat(tab.evaluate("document.documentElement.scrollWidth").getAsInt())
                .isLessThanOrEqualTo(reader.width);
        String last = "#table tbody tr:last-child [data-community]";
        reader.use(tab, last);
        assertThat(tab.text("#details:focus h2"))
                .isEqualTo("Community " + tab.texts(last).get(0).strip());
        assertThat(tab.text("#table tbody")).contains("Big Ten conference: ", "% here");
        assertThat(List.of("#matrix", "#details h2")).allMatch(tab::inSight);
        tab.press("Escape");
        assertThat(tab.text("#selected")).isEmpty();
    }

    @Test
    void aLongTableUnfoldsAndIsPrintedWhole() {
        Run run = open(reports.directed());
        tab.click("#table .more");
        expectWholeTable(run);
        open(run);
        tab.useStylesForPrint();
        expectWholeTable(run);
    }

    private void expectWholeTable(Run run) {
        assertThat(tab.each("#table tbody tr", "element.offsetHeight > 0"))
                .hasSize(run.count())
                .containsOnly("true");
        assertThat(
                        tab.each(
                                "#table, #table :has(tr)",
                                "element.scrollHeight > element.offsetHeight + 1 || element.scrollWidth > element.offsetWidth + 1"))
                .as("whether anything around the rows overflows")
                .containsOnly("false");
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUSE_WIDE", "KEYBOARD_WIDE", "TOUCH_NARROW"})
    void aSavedViewHasItsTitleColoursAndKey(Reader reader) throws IOException {
        open(reports.games(), reader);
        reader.colourBy(tab, "conference");
        List<String> colours = tab.each("#network-key rect", "element.getAttribute('fill')");
        Svg network = Svg.read(save(reader, "network.svg"));
        assertThat(network.texts()).startsWith(tab.text("h1")).contains("conference:", "Big Ten");
        assertThat(network.fills("circle")).containsAll(colours);
        assertThat(network.fills("rect")).containsAll(colours);

        BufferedImage matrix = ImageIO.read(save(reader, "matrix.png").toFile());
        int[] pixels = matrix.getRGB(0, 0, matrix.getWidth(), matrix.getHeight(), null, 0, matrix.getWidth());
        assertThat(matrix.getWidth()).isGreaterThan(1200);
        List<Integer> wanted = Stream.concat(
                        colours.stream(), tab.each("#communities rect", "element.getAttribute('fill')").stream())
                .map(colour -> 0xFF000000 | Integer.decode(colour))
                .toList();
        assertThat(wanted).allMatch(colour -> Arrays.stream(pixels).anyMatch(pixel -> pixel == colour));
    }

    @Test
    void hostileNamesStayText() throws IOException {
        open(reports.cliques());
        for (String name : Reports.HOSTILE_NAMES) {
            Reader.KEYBOARD_WIDE.lookUp(tab, name);
            assertThat(tab.texts("#details h2").get(0)).isEqualTo("Node " + name);
            assertThat(tab.texts("#members button")).contains(name);
            assertThat(tab.texts("#network title")).contains(name);
        }
        Svg figure = Svg.read(save(Reader.MOUSE_WIDE, "network.svg"));
        assertThat(figure.all("title").map(title -> title.getTextContent())).containsAll(Reports.HOSTILE_NAMES);
        assertThat(figure.all("script")).isEmpty();
        assertThat(tab.text("h1")).startsWith(Reports.HOSTILE_FILE);
        assertThat(tab.text("#command")).contains("'" + Reports.HOSTILE_FILE + "'");
        assertThat(tab.texts("img, b")).isEmpty();
        assertThat(tab.texts("script"))
                .as("the data and the report's own script")
                .hasSize(2);
    }
}
