package org.blockline.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The folder that holds the program. */
record Home(Path root) {
    /** The one whose {@code lib} folder this class was loaded from. */
    static Home ofLauncher() {
        try {
            Path jar = Path.of(Home.class.getProtectionDomain().getCodeSource().getLocation().toURI());
            return new Home(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The jars on the launcher's class path. */
    List<Path> libraries() {
        return jars("lib");
    }

    /** The model and the service interfaces. */
    List<Path> api() {
        return jars("api");
    }

    /** The providers, Declarative Services, and their libraries. */
    List<Path> bundles() {
        return jars("bundles");
    }

    /** Configuration Admin and File Install. */
    List<Path> configBundles() {
        return jars("bundles/config");
    }

    List<Path> shellBundles() {
        return jars("bundles/shell");
    }

    Path plugins() {
        return root.resolve("plugins");
    }

    private List<Path> jars(String folder) {
        List<Path> jars = files(root.resolve(folder), ".jar");
        if (jars.isEmpty()) {
            throw new IllegalStateException(root + " is not a whole Blockline folder: it has no jars in " + folder);
        }
        return jars;
    }

    /** A folder's files with this suffix, by name. Hidden ones are left out, and a missing folder has none. */
    static List<Path> files(Path folder, String suffix) {
        File[] entries = folder.toFile().listFiles();
        List<Path> files = new ArrayList<>();
        for (File entry : entries == null ? new File[0] : entries) {
            if (entry.getName().endsWith(suffix) && !entry.getName().startsWith(".") && entry.isFile()) {
                files.add(entry.toPath());
            }
        }
        Collections.sort(files);
        return files;
    }
}
