package org.blockline.itests.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of the released API, tried on a small package that is changed in one place at a time. */
class CompatibilityTest {
    private static final String RELEASE = """
            package org.blockline.sample;
            public final class Api {
                public static final int NONE = -1;
                public static java.util.List<String> names(int count) { return null; }
                public record Pair(int first) { }
                public interface Named { String id(); }
                public interface Plugin extends Named { void run(); }
                @ProviderType public interface Service { void serve(); }
                @interface ProviderType { }
            }
            """;

    @TempDir
    static Path folder;

    private static Collection<String> released;

    @BeforeAll
    static void listTheRelease() throws Exception {
        released = listing(RELEASE, "1.0.0");
    }

    private static Collection<String> listing(String source, String version) throws Exception {
        Path bundle = Files.createTempDirectory(folder, "bundle");
        Path file = Files.writeString(bundle.resolve("Api.java"), source);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", "", "-d", bundle.toString(), file.toString()))
                .isZero();
        Files.writeString(
                Files.createDirectory(bundle.resolve("META-INF")).resolve("MANIFEST.MF"),
                "Export-Package: org.blockline.sample;version=" + version + "\n");
        return new ApiListing().addBundles(List.of(Built.read(bundle))).lines();
    }

    private static List<String> breaches(String before, String after, String version) throws Exception {
        assertThat(RELEASE).contains(before);
        return Compatibility.breaches(released, listing(RELEASE.replace(before, after), version));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            names(int         | names(long                  | 1.1.0 | Gone or changed: org.blockline.sample Api: static java.util.List<String> names(int)
            List<String>      | List<Long>                  | 1.1.0 | names(int)
            public static java| static java                 | 1.0.0 | names(int)
            -1                | -2                          | 1.1.0 | NONE = -1
            (int first) {     | (int first, int second) { public Pair(int first) { this(first, 0); } | 1.1.0 | record of int first
            void run();       | void run(); void stop();    | 1.1.0 | needs a default: org.blockline.sample Api$Plugin: implementers write void stop()
            String id();      | String id(); String name(); | 1.1.0 | Api$Plugin: implementers write String name()
            ' extends Named'  | ''                          | 1.1.0 | is a sample.Api$Named
            public interface P| @ProviderType public interface P | 1.1.0 | Api$Plugin: may be implemented
            void serve();     | void serve(); void stop();  | 1.0.1 | grew, so it needs @Version("1.1.0"), not 1.0.1
            NONE              | NONE                        | 2.0.0 | needs @Version("1.0.0"), not 2.0.0
            """)
    void aBreakingChangeIsNamed(String before, String after, String version, String message) throws Exception {
        assertThat(breaches(before, after, version)).anyMatch(breach -> breach.contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            return null;  | return java.util.List.of();        | 1.0.0
            void run();   | default void run() { }             | 1.0.0
            void run();   | void run(); default void stop() { }| 1.1.0
            void serve(); | void serve(); void stop();         | 1.1.0
            @interface    | public interface Next { void go(); } @interface | 1.1.0
            """)
    void aCompatibleChangePasses(String before, String after, String version) throws Exception {
        assertThat(breaches(before, after, version)).isEmpty();
    }
}
