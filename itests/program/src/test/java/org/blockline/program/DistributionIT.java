package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked read-only under an awkward name, and the examples that embed it. */
class DistributionIT {
    private static final String VERSION = System.getProperty("blockline.version");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        Path place = folder.resolve("Program Files, 100%25 +new");
        home = place.resolve("blockline-" + VERSION);
        try (ZipFile zip = new ZipFile(Program.ROOT
                .resolve("launcher/target/blockline-" + VERSION + ".zip")
                .toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                Path file = place.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? file : file.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        new PluginSource("probe").writeTo(home.resolve("plugins/probe.jar"));
        Program.in(folder).startedBy("chmod", "-R", "a-w", home).run().succeeded();
    }

    private static List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(home)) {
            return all.sorted().toList();
        }
    }

    @Test
    void holdsOneFolderWithTheScriptsAndLicences() {
        assertThat(Program.namesIn(home.getParent())).containsExactly("blockline-" + VERSION);
        assertThat(Program.namesIn(home)).contains("LICENSE", "NOTICE", "licenses", "plugins", "README.txt");
        assertThat(Program.namesIn(home.resolve("bin"))).containsExactly("blockline", "blockline.cmd");
        assertThat(home.resolve("bin/blockline.cmd")).content().contains("\r\n").doesNotContainPattern("[^\r]\n");
    }

    @Test
    void theNoticeNamesEveryForeignJar() throws IOException {
        List<String> foreign = files().stream()
                .map(file -> file.getFileName().toString())
                .filter(name ->
                        name.endsWith(".jar") && !name.startsWith("org.blockline.") && !name.equals("probe.jar"))
                .map(name -> name.replaceFirst("-[0-9].*", ""))
                .toList();

        assertThat(foreign).contains("org.apache.felix.framework");
        assertThat(home.resolve("NOTICE")).content().contains(foreign);
    }

    @Test
    void runsWithItsPluginsAndWritesNothingIntoItself() throws IOException {
        List<Path> before = files();
        Path link = Files.createSymbolicLink(folder.resolve("link"), home.resolve("bin/blockline"));
        Program program = Program.in(folder).startedBy("sh", link).with("BLOCKLINE_CACHE", "none");

        assertThat(program.run("detect", home.resolve("examples/football.gml"), "--json")
                        .json()
                        .get("count")
                        .getAsInt())
                .isBetween(11, 13);
        assertThat(program.reading("services").run("shell").succeeded().out()).contains("probe.word");
        assertThat(files()).isEqualTo(before);
    }

    @Test
    void aPlainJavaProgramEmbedsItAndEnds() throws IOException {
        Path temporary = Files.createDirectory(folder.resolve("temporary"));

        Outcome outcome = Program.in(folder)
                .startedBy(Path.of(System.getProperty("java.home"), "bin", "java"), "-Djava.io.tmpdir=" + temporary)
                .run(
                        "-cp",
                        home + "/lib/*:" + home + "/api/*",
                        Program.ROOT.resolve("examples/embedding/src/main/java/com/example/embedding/Embed.java"));

        assertThat(outcome.succeeded().out()).isEqualTo("4 communities\n");
        assertThat(temporary).isEmptyDirectory();
    }

    /** The example Client. */
    @Test
    void aBundleGetsThePipelineByReference() throws IOException {
        Path plugins = Files.createDirectory(folder.resolve("client"));
        Files.copy(
                Program.ROOT.resolve("examples/client/target/com.example.client-" + VERSION + ".jar"),
                plugins.resolve("client.jar"));

        assertThat(Program.in(folder)
                        .run("--version", "--plugins", plugins)
                        .succeeded()
                        .err())
                .isEqualTo("4 communities\n");
    }
}
