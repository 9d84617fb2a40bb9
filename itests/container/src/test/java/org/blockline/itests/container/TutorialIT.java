package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TutorialIT {
    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));

    @ParameterizedTest
    @ValueSource(strings = {"Potts", "LabelPropagation"})
    void thePageShowsTheClassThatTheBuildCompiles(String name) throws IOException {
        String source =
                Files.readString(ROOT.resolve("examples/plugin/src/main/java/com/example/ordering/" + name + ".java"));

        assertThat(ROOT.resolve("docs/plugins.md")).content().contains(source.substring(source.indexOf("/**")));
    }
}
