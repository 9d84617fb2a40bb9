package org.blockline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * Divides the program's jars between the class path and the container. The framework exports the packages of the
 * first, so that the code inside and outside it sees the same classes.
 */
final class SharedPackages {
    private final StringJoiner exports = new StringJoiner(",");
    private final List<Path> bundles = new ArrayList<>();

    /** With {@code shareApi}, the API is shared as far as it is on the class path. Without, all of it is bundles. */
    SharedPackages(Home home, boolean shareApi) {
        for (Path jar : home.libraries()) {
            String header = exportsOf(jar);
            if (!header.isEmpty() && !header.contains(Framework.class.getPackageName())) {
                exports.add(header);
            }
        }
        for (Path jar : home.api()) {
            String header = shareApi ? exportsOf(jar) : "";
            if (!header.isEmpty() && isOnClassPath(header.substring(0, header.indexOf(';')))) {
                exports.add(header);
            } else {
                bundles.add(jar);
            }
        }
        bundles.addAll(home.bundles());
    }

    private static String exportsOf(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            String header = file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
            return header == null ? "" : header;
        } catch (IOException e) {
            throw Container.damaged(jar, e);
        }
    }

    private static boolean isOnClassPath(String packageName) {
        try {
            Class.forName(packageName + ".package-info", false, SharedPackages.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** As the value of an Export-Package header. */
    String header() {
        return exports.toString();
    }

    /** The jars to install. */
    List<Path> bundles() {
        return bundles;
    }
}
