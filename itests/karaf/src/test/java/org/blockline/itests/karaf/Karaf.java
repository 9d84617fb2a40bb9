package org.blockline.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.OS;

/** A Karaf as it is unpacked, driven through its console. It opens no port and has no remote repository. */
final class Karaf implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final String UNKNOWN = "Command not found: ";

    private final Path transcript;
    private final Process process;
    private final Writer console;
    private int commands;

    /** Starts it with its configuration and data in this folder. */
    Karaf(Path base) throws IOException {
        Path home;
        try (Stream<Path> unpacked = Files.list(Path.of("target", "karaf").toAbsolutePath())) {
            home = unpacked.findFirst().orElseThrow();
        }
        configure(home.resolve("etc"), base);
        transcript = base.resolve("console.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/karaf.bat" : "bin/karaf")
                                .toString())
                .redirectErrorStream(true)
                .redirectOutput(transcript.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("KARAF_"));
        builder.environment().put("KARAF_BASE", base.toString());
        builder.environment()
                .put(
                        "KARAF_DATA",
                        Files.createDirectories(base.resolve("data/tmp"))
                                .getParent()
                                .toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("EXTRA_JAVA_OPTS", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1");
        process = builder.start();
        console = process.outputWriter(StandardCharsets.UTF_8);
    }

    private static void configure(Path shipped, Path base) throws IOException {
        Path etc = base.resolve("etc");
        try (Stream<Path> files = Files.walk(shipped)) {
            for (Path file : files.toList()) {
                Files.copy(file, etc.resolve(shipped.relativize(file)));
            }
        }
        set(
                etc.resolve("org.apache.karaf.features.cfg"),
                "featuresBoot",
                "framework,log,system,feature,shell,jaas,service,bundle,config,kar");
        set(etc.resolve("custom.properties"), "karaf.shutdown.port", "-1");
        set(etc.resolve("custom.properties"), "karaf.delay.console", "true");
        set(etc.resolve("org.apache.karaf.shell.cfg"), "sshHost", "127.0.0.1");
        Path maven = etc.resolve("org.ops4j.pax.url.mvn.cfg");
        set(
                maven,
                "org.ops4j.pax.url.mvn.repositories",
                Path.of("target", "repository").toUri() + "@id=test");
        set(
                maven,
                "org.ops4j.pax.url.mvn.localRepository",
                Files.createDirectory(base.resolve("m2")).toString());
        set(
                maven,
                "org.ops4j.pax.url.mvn.settings",
                Files.writeString(base.resolve("settings.xml"), "<settings/>").toString());
    }

    private static void set(Path file, String key, String value) throws IOException {
        Properties properties = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            properties.load(in);
        }
        properties.setProperty(key, value);
        try (OutputStream out = Files.newOutputStream(file)) {
            properties.store(out, null);
        }
    }

    /** Karaf shows its prompt while it is still installing its own features. */
    void awaitBoot() {
        typeUntil("service:list BootFinished", "org.apache.karaf.features.BootFinished");
    }

    /** Types a line that must work, and returns what the console showed. A command may appear after its bundle. */
    String type(String line) {
        String reply = await().atMost(PATIENCE).until(() -> reply(line), shown -> !shown.contains(UNKNOWN));
        assertThat(reply).doesNotContain("Error");
        return reply;
    }

    /** Types a line again and again, until the console shows a match for the pattern. */
    void typeUntil(String line, String pattern) {
        await().atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(500))
                .untilAsserted(() -> assertThat(reply(line)).containsPattern(pattern));
    }

    /** The end is marked by a word that is no command, since even echo may not be there yet. */
    private String reply(String line) throws IOException {
        awaitText("karaf@root()>");
        int start = shown().length();
        String mark = "end" + ++commands + "x";
        console.write(line + "\n" + mark + "\n");
        console.flush();
        awaitText(UNKNOWN + mark);
        return shown().substring(start, shown().indexOf(UNKNOWN + mark));
    }

    private void awaitText(String text) {
        await().atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .untilAsserted(() -> assertThat(shown()).contains(text));
    }

    private String shown() throws IOException {
        return Files.readString(transcript, StandardCharsets.ISO_8859_1).replaceAll("\\e\\[[0-9;]*m", "");
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
