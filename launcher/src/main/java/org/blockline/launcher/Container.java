package org.blockline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** A running Apache Felix. */
final class Container {
    private static final long STOP_MILLIS = 5_000;

    private final Framework framework;

    /**
     * Starts a framework with no bundles yet.
     *
     * @param shared bundles that are on the class path. The framework exports their packages, so that the code
     *     inside and outside it sees the same classes
     */
    Container(BundleCache cache, List<Path> shared) throws BundleException, IOException {
        Map<String, Object> config = new HashMap<>();
        config.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        config.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exportsOf(shared));
        config.put("felix.cache.locking", "false");
        // A process can set its URL handlers only once, and that is for the embedding program to do.
        config.put("felix.service.urlhandlers", "false");
        framework = new Felix(config);
        framework.start();
    }

    private static String exportsOf(List<Path> jars) throws IOException {
        StringJoiner exports = new StringJoiner(",");
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                String header = file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
                if (header != null && !header.contains("org.osgi.framework.launch")) {
                    exports.add(header);
                }
            }
        }
        return exports.toString();
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    /** Installs jars where they lie, with no copy. */
    List<Bundle> install(List<Path> jars) throws BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            // The framework takes the rest of the location as a path, and decodes only percent signs in it.
            bundles.add(context().installBundle("reference:file:" + jar.toString().replace("%", "%25")));
        }
        return bundles;
    }

    void start(List<Bundle> bundles) throws BundleException {
        framework.adapt(FrameworkWiring.class).resolveBundles(bundles);
        for (Bundle bundle : bundles) {
            bundle.start(Bundle.START_TRANSIENT);
        }
    }

    <S> S service(Class<S> type) {
        ServiceReference<S> reference = context().getServiceReference(type);
        S service = reference == null ? null : context().getService(reference);
        if (service == null) {
            throw new IllegalStateException("no bundle provides " + type.getName());
        }
        return service;
    }

    void stop() {
        try {
            framework.stop();
            framework.waitForStop(STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
