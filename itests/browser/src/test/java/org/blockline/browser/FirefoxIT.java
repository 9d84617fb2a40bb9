package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The main steps of a reader, in a second browser. */
class FirefoxIT {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    @Test
    void aReaderFindsZoomsAndSaves() throws IOException, InterruptedException {
        Optional<Path> program = Browsers.find("firefox.path", "firefox-esr", "firefox");
        assumeTrue(program.isPresent(), "there is no Firefox");
        Path folder = BROWSERS.reports().folder().resolve("firefox");
        try (Firefox page = new Firefox(program.get(), folder)) {
            Run run = BROWSERS.reports().games();
            page.open(run.report());
            page.click("#search");
            page.type("notre dame");
            page.click("#results button");
            assertThat(page.texts("#members button"))
                    .containsExactlyInAnyOrderElementsOf(Run.members(
                            run.json(), Run.node(run.json(), "NotreDame").get("community")));
            assertThat(page.evaluate("document.activeElement.id").getAsString()).isEqualTo("details");
            int whole = page.picture();
            page.click("#zoom-in");
            assertThat(page.picture()).isNotEqualTo(whole);
            page.click("#matrix");
            assertThat(page.text("#tip")).startsWith("Row: ");

            Path png = page.download(folder.resolve("matrix.png"), () -> page.click("[data-save='matrix.png']"));
            assertThat(ImageIO.read(png.toFile()).getWidth()).isGreaterThan(1200);
            Path table = page.download(folder.resolve("membership.csv"), () -> page.click("#download"));
            assertThat(Files.readAllLines(table)).containsExactlyInAnyOrderElementsOf(Files.readAllLines(run.table()));
            assertThat(page.errors()).isEmpty();
        }
    }
}
