package org.blockline.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** What docs/embedding.md tells a user of Karaf to do. */
class KarafIT {
    private static final Path ROOT = Path.of(System.getProperty("blockline.root"));

    private static String quoted(Object path) {
        return "'" + path + "'";
    }

    @Test
    void theFeatureInstallsAndDetectsFootballsCommunities(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path base)
            throws IOException {
        Path archive =
                ROOT.resolve("features/target/blockline-" + System.getProperty("blockline.version") + "-karaf.kar");
        Path plugin = ROOT.resolve("examples/plugin/target/com.example.ordering-1.0.0.jar");
        Path csv = base.resolve("football.csv");
        List<String> suffixes = List.of("csv", "json", "graphml", "xlsx", "png", "html");
        String outputs = suffixes.stream()
                .map(suffix -> " -o " + quoted(base.resolve("football." + suffix)))
                .collect(Collectors.joining());

        try (Karaf karaf = new Karaf(base)) {
            karaf.awaitBoot();
            karaf.type("kar:install " + quoted(archive.toUri()));
            karaf.type("feature:install blockline");
            assertThat(karaf.type("blockline:detect " + quoted(ROOT.resolve("examples/football.gml")) + outputs))
                    .containsPattern("1[12] communities");
            // These formats lean on libraries and on parts of the JDK, which a container may hide.
            String readBack =
                    quoted(base.resolve("football.graphml")) + " --truth " + quoted(base.resolve("football.xlsx"));
            assertThat(karaf.type("blockline:detect --json " + readBack))
                    .containsPattern("\"nodes\": ?115")
                    .containsPattern("\"nmi\": ?(1|0\\.9)");

            karaf.type("bundle:install -s " + quoted(plugin.toUri()));
            Files.writeString(base.resolve("etc/org.blockline.cfg"), "rcm.sweeps = 7\n");
            karaf.typeUntil(
                    "blockline:order --optimizer rcm --json " + quoted(ROOT.resolve("examples/football.gml")),
                    "\"sweeps\": ?7");
        }

        assertThat(Files.readAllLines(csv)).hasSize(1 + 115);
        assertThat(suffixes)
                .allSatisfy(
                        suffix -> assertThat(base.resolve("football." + suffix)).isNotEmptyFile());
    }
}
