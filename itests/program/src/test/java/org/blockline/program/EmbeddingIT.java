package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.embedding.Embed;
import com.example.embedding.Recipes;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.blockline.launcher.Blockline;
import org.blockline.model.Network;
import org.blockline.pipeline.ServiceInfo;
import org.blockline.result.Detection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A Maven project whose only dependency is the launcher, with no Blockline folder beside it. */
class EmbeddingIT {
    private static final Path BUILT = Program.ROOT.resolve("examples/embedding/target");
    private static final String JAR = "com.example.embedding-" + System.getProperty("blockline.version");

    @TempDir
    Path folder;

    private void expectFourCommunities(Object... args) throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        Outcome outcome = Program.in(folder)
                .startedBy(java, "-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + temporary)
                .run(args);

        assertThat(outcome.succeeded().out()).isEqualTo("4 communities\n");
        assertThat(temporary).isEmptyDirectory();
    }

    @Test
    void startsFromAPlainClassPathThatHasNoProviderOrLibraryOfTheirs() throws IOException {
        String dependencies = Files.readString(BUILT.resolve("classpath.txt"));

        assertThat(dependencies).doesNotContain("org.blockline.pipeline.engine", "gson", "picocli", "fastcsv");
        expectFourCommunities(
                "-cp", BUILT.resolve(JAR + ".jar") + File.pathSeparator + dependencies, Embed.class.getName());
    }

    @Test
    void startsFromAShadedJar() throws IOException {
        expectFourCommunities("-jar", Files.copy(BUILT.resolve(JAR + "-shaded.jar"), folder.resolve("all in one.jar")));
    }

    @Test
    void takesPluginFolders() throws IOException {
        new PluginSource("probe").writeTo(folder.resolve("plugins/probe.jar"));

        try (Blockline blockline = Blockline.startWithPlugins(folder.resolve("plugins"), folder.resolve("absent"))) {
            assertThat(blockline.pipeline().services())
                    .extracting(ServiceInfo::id)
                    .contains("probe", "multilevel");
            assertThat(blockline.warnings()).singleElement().asString().contains("no folder", "absent");
        }
    }

    @Test
    void nodesAreFoundByIdThoughTheResultNumbersThemAnew() throws IOException {
        StringBuilder links = new StringBuilder("a0 b0\nx0 x1\n");
        for (int older = 0; older < 8; older++) {
            for (int younger = older + 1; younger < 8; younger++) {
                links.append("a%d a%d\nb%d b%d\n".formatted(older, younger, older, younger));
            }
        }
        Path file = Files.writeString(folder.resolve("families.edges"), links);
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        try (Blockline blockline = Blockline.start()) {
            Recipes.listCommunities(
                    blockline.pipeline(),
                    file,
                    folder.resolve("report.html"),
                    new PrintStream(printed, true, StandardCharsets.UTF_8));
        }

        Map<String, String> families = printed.toString(StandardCharsets.UTF_8)
                .lines()
                .collect(Collectors.toMap(line -> line.split(" ")[1], line -> line.substring(0, 1), String::concat));
        assertThat(families).containsEntry("none", "xx").hasSize(3).containsValues("aaaaaaaa", "bbbbbbbb");
        assertThat(folder.resolve("report.html")).isNotEmptyFile();
    }

    @Test
    void pointsAreLinkedAndTheirCommunitiesGetAStability() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();

        try (Blockline blockline = Blockline.start()) {
            Detection found = Recipes.ofPoints(blockline.pipeline(), Program.ROOT.resolve("examples/points.csv"));
            // Each of 300 points names 10 others, and two that name each other share a link.
            assertThat(found.graph().linkCount()).isBetween(1500, 3000);
            Recipes.listStability(
                    blockline.pipeline(), found.network(), new PrintStream(printed, true, StandardCharsets.UTF_8));
        }

        assertThat(printed.toString(StandardCharsets.UTF_8).lines())
                .hasSizeGreaterThanOrEqualTo(4)
                .allMatch(line -> line.matches("[0-9]+ .* (1\\.0|0\\.[0-9]+)"));
    }

    @Test
    void aNetworkIsMadeFromArrays() {
        Network path = Recipes.fromArrays();

        assertThat(path.id(path.source(2)) + path.id(path.target(2)) + path.weight(2))
                .isEqualTo("cd4.0");
    }
}
