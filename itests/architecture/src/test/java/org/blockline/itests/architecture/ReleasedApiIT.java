package org.blockline.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.blockline.launcher.Blockline;
import org.junit.jupiter.api.Test;

/** A program written against the last release keeps working. */
class ReleasedApiIT {
    @Test
    void theBuiltApiKeepsWhatWasReleased() throws Exception {
        Collection<String> built = new ApiListing()
                .addBundles(Built.all().stream()
                        .filter(bundle -> !bundle.isLibrary())
                        .toList())
                .addType(Blockline.class, false)
                .lines();
        // What the next release will record.
        Files.write(Path.of("target", "api.txt"), built);
        List<String> released = Files.readAllLines(Path.of("released-api.txt"));

        assertThat(released).isNotEmpty();
        assertThat(Compatibility.breaches(released, built)).isEmpty();
    }
}
