package org.blockline.launcher;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.felix.framework.util.FelixConstants;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/**
 * A framework's storage with the program's bundles installed and their components parsed. Runs only read it, so any
 * number can share it. A run that has something to install or to configure starts a {@link Session} instead.
 */
final class WarmStart {
    private static final String STORAGE = "storage";
    private static final String CLASSES = "classes.txt";
    /** The number of bundles, and on a second line the packages that they import from the framework. */
    private static final String SUMMARY = "summary.txt";

    private static final String KEEP_COMPONENTS = "ds.cache.metadata";

    private final Path folder;

    WarmStart(Path folder) {
        this.folder = folder;
    }

    Path classList() {
        return folder.resolve(CLASSES);
    }

    /** A container for {@link #save} to keep. */
    Container prepare(Home home) {
        SharedPackages shared = new SharedPackages(home, true);
        Container container = new Container(
                folder.resolve(STORAGE),
                Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, shared.header(), KEEP_COMPONENTS, "true"));
        container.start(shared.bundles());
        return container;
    }

    /** Stops the container, which is when Declarative Services writes down what it has parsed. */
    void save(Container container) throws IOException {
        Set<String> packages = new TreeSet<>();
        BundleWiring framework = container.context().getBundle().adapt(BundleWiring.class);
        for (BundleWire wire : framework.getProvidedWires(PackageNamespace.PACKAGE_NAMESPACE)) {
            Map<String, Object> export = wire.getCapability().getAttributes();
            packages.add(export.get(PackageNamespace.PACKAGE_NAMESPACE) + ";version="
                    + export.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE));
        }
        int bundles = container.context().getBundles().length;
        container.stop();
        Files.writeString(folder.resolve(SUMMARY), bundles + "\n" + String.join(",", packages) + "\n");
    }

    /** Nothing if the folder is missing or not whole, as a cache may be. */
    Optional<Container> start() {
        String[] summary = lines(folder.resolve(SUMMARY).toFile());
        if (summary.length != 2) {
            return Optional.empty();
        }
        Preloader preloader = Preloader.start(classList().toFile());
        Map<String, Object> properties = new HashMap<>();
        properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES, summary[1]);
        properties.put(KEEP_COMPONENTS, "true");
        try {
            properties.put(FelixConstants.FRAMEWORK_BUNDLECACHE_IMPL, new SharedStorage(folder.resolve(STORAGE)));
        } catch (Exception e) {
            return Optional.empty();
        }
        Container container = new Container(folder.resolve(STORAGE), properties);
        List<Bundle> bundles = List.of(container.context().getBundles());
        // A container that is given up is not stopped, since that would write to the storage.
        if (!summary[0].equals(String.valueOf(bundles.size()))
                || !container.wiring().resolveBundles(null)) {
            return Optional.empty();
        }
        preloader.continueWith(bundles);
        container.startInstalled(bundles);
        return Optional.of(container);
    }

    /** None if it cannot be read. The older streams are loaded already, whereas channels are not. */
    static String[] lines(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n", 0);
        } catch (IOException e) {
            return new String[0];
        }
    }
}
