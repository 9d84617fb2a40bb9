package org.blockline.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the checkout's script builds. It runs in a small copy of the checkout, with a stand-in for Maven. */
class CheckoutScriptIT {
    private static final String START_SCRIPT = "launcher/src/main/dist/bin/blockline";
    private static final String MAVEN = """
            #!/bin/sh
            echo chatter
            echo build >> builds
            test -e broken && exit 1
            sleep 1
            mkdir -p launcher/target/blockline/bin
            echo 'echo "ran $*"' > launcher/target/blockline/bin/blockline
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;
    private Program program;

    @BeforeEach
    void layOutTheCheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        write(checkout.resolve("blockline"), Files.readString(Program.ROOT.resolve("blockline")));
        write(checkout.resolve(START_SCRIPT), Files.readString(Program.ROOT.resolve(START_SCRIPT)));
        write(checkout.resolve("pom.xml"), "");
        source = write(checkout.resolve("bundles/a/src/main/java/A.java"), "");
        write(folder.resolve("tools/mvn"), MAVEN);
        Path link = Files.createSymbolicLink(folder.resolve("tools/link"), Path.of("../my checkout/blockline"));
        program =
                Program.in(folder).startedBy(link).with("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
        return file;
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void buildsOnlyWhenAMainSourceHasChangedOrGone() throws IOException {
        assertThat(program.run("a b").succeeded().out()).isEqualTo("ran a b\n");
        write(checkout.resolve("bundles/a/src/test/java/ATest.java"), "");
        write(checkout.resolve("bundles/a/target/A.class"), "");
        assertThat(program.run()).isEqualTo(new Outcome(0, "ran \n", ""));
        assertThat(builds()).isEqualTo(1);

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().minusMillis(100)));
        program.run().succeeded();
        assertThat(builds()).isEqualTo(2);

        Files.delete(source);
        program.run().succeeded();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void twoLaunchesShareOneBuild() throws IOException {
        try (Running first = program.start("first");
                Running second = program.start("second")) {
            assertThat(first.finish().succeeded().out()).isEqualTo("ran first\n");
            assertThat(second.finish().succeeded().out()).isEqualTo("ran second\n");
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aLockLeftByADeadProcessIsTakenOver() throws IOException {
        try (Running ended = Program.in(folder).startedBy("true").start()) {
            ended.finish();
            Path target = Files.createDirectories(checkout.resolve("launcher/target"));
            Files.createSymbolicLink(target.resolve("build.lock"), Path.of(String.valueOf(ended.pid())));
        }
        assertThat(program.run("on").succeeded().out()).isEqualTo("ran on\n");
    }

    @Test
    void aFailedBuildShowsItsLogAndRunsNothing() throws IOException {
        write(checkout.resolve("broken"), "");

        Outcome outcome = program.run();

        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("chatter", "the build failed");
    }
}
