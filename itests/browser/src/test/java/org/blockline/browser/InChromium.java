package org.blockline.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Tests that use reports which the built program wrote. Each also ends with no error on the console and no request. */
abstract class InChromium {
    @RegisterExtension
    static final Browsers BROWSERS = new Browsers();

    Reports reports;
    Tab tab;

    private final List<String> opened = new ArrayList<>();

    @BeforeEach
    final void openTab() {
        reports = BROWSERS.reports();
        tab = BROWSERS.tab();
    }

    @AfterEach
    final void expectSilence() {
        if (tab != null) {
            assertThat(tab.errors()).isEmpty();
            assertThat(tab.requests()).isEqualTo(opened);
        }
    }

    final Run open(Run run) {
        return open(run, Reader.MOUSE_WIDE);
    }

    final Run open(Run run, Reader reader) {
        tab.resize(reader.width, reader.touches());
        opened.add(tab.open(run.report()));
        return run;
    }

    /** Uses the button that saves this file. */
    final Path save(Reader reader, String name) throws IOException {
        return tab.download(reports.folder().resolve(name), () -> reader.use(tab, "[data-save='" + name + "']"));
    }
}
