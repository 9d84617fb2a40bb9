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
    private static final Duration PATIENCE = Duration.ofMinutes(2);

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

    /** Types a line, and returns what the console showed until it was done. */
    String type(String line) throws IOException {
        awaitText("karaf@root()>");
        int start = shown().length();
        commands++;
        // The console echoes what is typed, so the mark is typed in two halves.
        console.write(line + "\necho done \"" + commands + "\"\n");
        console.flush();
        awaitText("done " + commands);
        return shown().substring(start);
    }

    private void awaitText(String text) {
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(shown()).contains(text));
    }

    private String shown() throws IOException {
        return Files.readString(transcript, StandardCharsets.ISO_8859_1);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
