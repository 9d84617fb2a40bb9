package org.blockline.itests.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** The jars that the build has copied for these tests. */
final class Jars {
    static final Path FOOTBALL = Path.of(System.getProperty("blockline.root"), "examples", "football.gml");

    private Jars() {}

    /** The jars in a folder under target, by name. */
    static List<Path> in(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("target", folder).toAbsolutePath())) {
            return files.sorted().toList();
        }
    }

    /** Blockline and its libraries. The shell is left out, as it needs Gogo. */
    static List<Path> product() throws IOException {
        return in("bundles").stream()
                .filter(jar -> !jar.getFileName().toString().startsWith("org.blockline.shell"))
                .toList();
    }

    /** The Export-Package header of one of Blockline's API bundles, or nothing for any other jar. */
    static Optional<String> api(Path jar) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Optional.ofNullable(file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE))
                    .filter(exports -> exports.startsWith("org.blockline."));
        }
    }
}
