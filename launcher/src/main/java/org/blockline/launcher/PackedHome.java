package org.blockline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The program's jars as one resource of the launcher's Maven artifact. A resource survives whatever an application does
 * to its class path, such as shading or nesting, which loses the jars' own manifests or their paths.
 */
final class PackedHome {
    private static final String RESOURCE = "packed-home.jar";

    private PackedHome() {}

    /** Nothing for the launcher of the distribution, which has the folder around it. */
    static Optional<Home> unpackTo(Path folder) {
        try (InputStream packed = PackedHome.class.getResourceAsStream(RESOURCE)) {
            if (packed == null) {
                return Optional.empty();
            }
            ZipInputStream entries = new ZipInputStream(packed);
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (entry.getName().endsWith(".jar")) {
                    Path jar = folder.resolve(entry.getName());
                    Files.createDirectories(jar.getParent());
                    Files.copy(entries, jar);
                }
            }
            return Optional.of(new Home(folder));
        } catch (IOException e) {
            throw new IllegalStateException(
                    "Blockline cannot unpack its bundles to " + folder + ": " + e
                            + ". Set java.io.tmpdir to a folder with room.",
                    e);
        }
    }
}
