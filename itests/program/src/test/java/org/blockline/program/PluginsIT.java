package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins and site-wide defaults, in single runs. */
class PluginsIT {
    @TempDir
    Path folder;

    @Test
    void eachFaultyJarIsNamedWithItsCauseAndTheRestWorks() throws IOException {
        Path plugins = folder.resolve("my plug-ins, 100%");
        new PluginSource("good").whenRun("System.out.println(\"chatter\");").writeTo(plugins.resolve("good.jar"));
        new PluginSource("good").writeTo(plugins.resolve("twin.jar"));
        new PluginSource("a").header("Bundle-SymbolicName", "").writeTo(plugins.resolve("plain.jar"));
        new PluginSource("b").header("Import-Package", "org.absent.maths").writeTo(plugins.resolve("lacking.jar"));
        new PluginSource("c")
                .header("Import-Package", "org.blockline.optimizer;version=\"[7.0,8)\"")
                .writeTo(plugins.resolve("future.jar"));
        new PluginSource("d")
                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                .writeTo(plugins.resolve("java99.jar"));
        new PluginSource("e")
                .whenMade("throw new Exception(\"no licence key\");")
                .writeTo(plugins.resolve("throwing.jar"));
        new PluginSource("f").header("Import-Package", "").writeTo(plugins.resolve("blind.jar"));
        new PluginSource("g").header("Service-Component", "").writeTo(plugins.resolve("idle.jar"));
        new PluginSource("h").header("Bundle-Version", "one").writeTo(plugins.resolve("garbled.jar"));
        Files.writeString(plugins.resolve("text.jar"), "<html>Not found</html>");

        Outcome outcome = Program.in(folder)
                .run("order", Program.FOOTBALL, "--optimizer", "good", "--plugins", plugins, "--json");

        assertThat(outcome.json().getAsJsonObject("ordering").get("after"))
                .isEqualTo(outcome.json().getAsJsonObject("ordering").get("before"));
        assertThat(outcome.err())
                .contains("twin.jar has the name and version of a bundle that is loaded already")
                .contains("plain.jar is no bundle")
                .contains("lacking.jar imports the package org.absent.maths, which no bundle exports")
                .contains("future.jar was built for another version of the API: it needs org.blockline.optimizer 7.0.0")
                .contains("java99.jar was built for Java 99")
                .containsPattern("throwing.jar. cannot be used: .*no licence key")
                .containsOnlyOnce("throwing.jar")
                .containsPattern("blind.jar.* cannot .*probe.f")
                .containsOnlyOnce("blind.jar")
                .contains("idle.jar offers nothing")
                .contains("garbled.jar has a faulty manifest")
                .contains("text.jar is no jar")
                .contains("chatter")
                .doesNotContain("good.jar", "\tat ");
    }

    @Test
    void aRefusalNamesABrokenPlugInOnce() throws IOException {
        Path plugins = folder.resolve("plugins");
        new PluginSource("e")
                .whenMade("throw new Exception(\"no licence key\");")
                .writeTo(plugins.resolve("e.jar"));

        for (String flag : new String[] {"--format", "--optimizer"}) {
            Outcome outcome = Program.in(folder).run("order", Program.FOOTBALL, flag, "e", "--plugins", plugins);

            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).containsOnlyOnce("no licence key");
        }
    }

    @Test
    void servicesShowsWhatTheSiteHasChosenAndARunFollowsIt() throws IOException {
        Files.writeString(folder.resolve("org.blockline.cfg"), "optimizer = gsa\ngsa.iterations = 2\n");
        String script = "services gsa\nservices gsa --json\norder '" + Program.FOOTBALL + "' --json";

        Outcome outcome = Program.in(folder).reading(script).run("shell", "--plugins", ".");

        assertThat(outcome.succeeded().err()).isEmpty();
        assertThat(outcome.out())
                .contains("Installed optimizers (this site chooses gsa):", "gsa.iterations=2 ")
                .containsPattern("\"default\": 2,\\s+\"builtIn\": ")
                .containsPattern("\"iterations\": ?2");
    }

    @Test
    void aMissingFolderIsRefused() {
        Outcome outcome = Program.in(folder).run("services", "--plugins=nowhere");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("nowhere: there is no such folder");
    }

    @Test
    void theFlagOverrulesTheGivenFolderWhichOverrulesTheSite() throws IOException {
        Path site = folder.resolve("site");
        new PluginSource("probe").saying("probe").writeTo(site.resolve("probe.jar"));
        Files.writeString(site.resolve("org.blockline.cfg"), "# for all\nprobe.word = größer \n");
        Path mine = Files.createDirectory(folder.resolve("mine"));
        Files.writeString(mine.resolve("org.blockline.cfg"), "probe.word=mine\n");
        Program program = Program.in(folder).with("BLOCKLINE_PLUGINS", site);

        assertThat(program.run("order", Program.FOOTBALL, "--optimizer", "probe")
                        .succeeded()
                        .err())
                .contains("probe says größer\n");
        assertThat(program.run("--plugins", mine, "order", Program.FOOTBALL, "--optimizer", "probe")
                        .succeeded()
                        .err())
                .contains("probe says mine");
        assertThat(program.run("order", Program.FOOTBALL, "--optimizer", "probe", "--set", "probe.word=flag")
                        .succeeded()
                        .err())
                .contains("probe says flag");
    }
}
