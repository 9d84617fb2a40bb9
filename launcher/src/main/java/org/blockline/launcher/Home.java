package org.blockline.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** The folder that holds the program. */
record Home(Path root) {
    /** The one whose {@code lib} folder this class was loaded from. */
    static Home ofLauncher() {
        try {
            Path jar = Path.of(Home.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            return new Home(jar.resolve("../..").normalize());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The launcher's class path: the framework, and the interfaces through which the launcher calls into it. */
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

    /** Configuration Admin, which runs only where there is a configuration. */
    List<Path> configBundles() {
        return jars("bundles/config");
    }

    /** Gogo, JLine, File Install and what joins them. */
    List<Path> shellBundles() {
        return jars("bundles/shell");
    }

    /** The folder of the site's plug-ins and defaults. */
    Path plugins() {
        String chosen = System.getenv("BLOCKLINE_PLUGINS");
        return chosen == null || chosen.isEmpty() ? root.resolve("plugins") : Path.of(chosen);
    }

    private List<Path> jars(String folder) {
        List<Path> jars = files(root.resolve(folder), ".jar");
        if (jars.isEmpty()) {
            throw new IllegalStateException(
                    root + " is not a whole Blockline folder: it has no jars in " + folder + ".");
        }
        return jars;
    }

    /** A folder's files with this suffix, by name. Hidden ones are left out, and a missing folder has none. */
    static List<Path> files(Path folder, String suffix) {
        File[] entries = folder.toFile().listFiles();
        List<Path> files = new ArrayList<>();
        for (File entry : entries == null ? new File[0] : entries) {
            String name = entry.getName().toLowerCase(Locale.ROOT);
            if (name.endsWith(suffix) && !name.startsWith(".") && entry.isFile()) {
                files.add(entry.toPath());
            }
        }
        Collections.sort(files);
        return files;
    }
}
