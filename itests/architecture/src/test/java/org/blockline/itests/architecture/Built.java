package org.blockline.itests.architecture;

import aQute.bnd.header.Parameters;
import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.Clazz;
import aQute.bnd.osgi.Jar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.stream.Stream;

/** One of Blockline's bundles as it was built: its headers, and its classes as bnd sees them. */
record Built(String name, Path file, Attributes headers, List<Clazz> classes, List<String> descriptors) {
    static final String PREFIX = "org.blockline.";

    static List<Built> all() throws Exception {
        List<Built> bundles = new ArrayList<>();
        try (Stream<Path> jars = Files.list(Path.of("target", "bundles"))) {
            for (Path jar : jars.sorted().toList()) {
                if (jar.getFileName().toString().startsWith(PREFIX)) {
                    bundles.add(read(jar));
                }
            }
        }
        return bundles;
    }

    static Built read(Path file) throws Exception {
        try (Jar jar = new Jar(file.toFile());
                Analyzer analyzer = new Analyzer()) {
            List<Clazz> classes = new ArrayList<>();
            List<String> descriptors = new ArrayList<>();
            for (String path : jar.getResources().keySet()) {
                if (path.startsWith("org/blockline/") && path.endsWith(".class")) {
                    Clazz type = new Clazz(analyzer, path, jar.getResource(path));
                    type.parseClassFile();
                    classes.add(type);
                } else if (path.startsWith("OSGI-INF/") && path.endsWith(".xml")) {
                    descriptors.add(
                            new String(jar.getResource(path).openInputStream().readAllBytes(), StandardCharsets.UTF_8));
                }
            }
            return new Built(jar.getBsn(), file, jar.getManifest().getMainAttributes(), classes, descriptors);
        }
    }

    boolean isApi() {
        return name.endsWith(".api") || name.equals(PREFIX + "model") || name.equals(PREFIX + "result");
    }

    /** Code that Blockline's own bundles share, outside the promise of compatibility. */
    boolean isLibrary() {
        return name.equals(PREFIX + "cluster")
                || name.equals(PREFIX + "method")
                || name.equals(PREFIX + "track")
                || name.equals(PREFIX + "loader.support");
    }

    Parameters header(String header) {
        return new Parameters(headers.getValue(header));
    }

    Parameters exports() {
        return header("Export-Package");
    }

    Parameters imports() {
        return header("Import-Package");
    }

    @Override
    public String toString() {
        return name;
    }
}
