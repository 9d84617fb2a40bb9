package org.blockline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;

/** What can be told of a plug-in before it is installed. */
final class PluginJar {
    private static final String STAGE_CLASS = "org/blockline/stage/Stage.class";

    private PluginJar() {}

    /** Why the jar is no plug-in, as the rest of a sentence that begins with its name. */
    static Optional<String> objection(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                return Optional.of("is no bundle: its manifest has no Bundle-SymbolicName."
                        + " Build it with bnd, as the example plug-in is built.");
            }
            if (file.getEntry(STAGE_CLASS) != null) {
                return Optional.of(
                        "holds its own copy of Blockline's API. Build it with the API as a provided dependency.");
            }
            return Optional.empty();
        } catch (ZipException e) {
            return Optional.of("is no jar, or only part of one. Copy it again.");
        } catch (IOException e) {
            return Optional.of("cannot be read: " + e + ".");
        }
    }
}
