package org.blockline.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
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
    Container(BundleCache cache, List<Path> shared) {
        Map<String, Object> config = new HashMap<>();
        config.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        config.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exportsOf(shared));
        config.put("felix.cache.locking", "false");
        // A process can set its URL handlers only once, and that is for the embedding program to do.
        config.put("felix.service.urlhandlers", "false");
        // These would print stack traces. Plugins says in a line what is wrong with a jar.
        config.put("felix.log.level", "0");
        config.put("ds.log.enabled", "false");
        config.put("felix.cm.loglevel", "0");
        config.put("felix.fileinstall.log.level", "0");
        // File Install always watches one folder of its own, by default ./load.
        config.put("felix.fileinstall.dir", cache.folder().resolve("unused").toString());
        config.put("felix.fileinstall.tmpdir", cache.folder().toString());
        config.put("felix.fileinstall.disableNio2", "true");
        framework = new Felix(config);
        try {
            framework.start();
        } catch (BundleException e) {
            throw new IllegalStateException("Apache Felix does not start: " + e.getMessage(), e);
        }
    }

    private static String exportsOf(List<Path> jars) {
        StringJoiner exports = new StringJoiner(",");
        for (Path jar : jars) {
            try (JarFile file = new JarFile(jar.toFile(), false)) {
                String header = file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE);
                boolean isFramework = header != null && header.contains(Framework.class.getPackageName());
                if (header != null && !isFramework) {
                    exports.add(header);
                }
            } catch (IOException e) {
                throw damaged(jar, e);
            }
        }
        return exports.toString();
    }

    BundleContext context() {
        return framework.getBundleContext();
    }

    FrameworkWiring wiring() {
        return framework.adapt(FrameworkWiring.class);
    }

    /** Installs the program's own jars where they lie, with no copy, and starts them in this order. */
    void start(List<Path> jars) {
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            try {
                // Felix takes the rest of the location as a path, in which it decodes percent signs.
                bundles.add(context()
                        .installBundle("reference:file:" + jar.toString().replace("%", "%25")));
            } catch (BundleException e) {
                throw damaged(jar, e);
            }
        }
        wiring().resolveBundles(bundles);
        for (int i = 0; i < bundles.size(); i++) {
            try {
                bundles.get(i).start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw damaged(jars.get(i), e);
            }
        }
    }

    private static IllegalStateException damaged(Path jar, Exception cause) {
        return new IllegalStateException(
                jar + " does not load: " + cause.getMessage() + "\nUnpack or build Blockline again.", cause);
    }

    <S> S service(Class<S> type) {
        return service(type, null);
    }

    <S> S service(Class<S> type, @Nullable String filter) {
        try {
            Collection<ServiceReference<S>> references = context().getServiceReferences(type, filter);
            S service = references.isEmpty() ? null : context().getService(Collections.max(references));
            if (service == null) {
                throw new IllegalStateException(
                        "No bundle provides " + type.getName() + ". Unpack or build Blockline again.");
            }
            return service;
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(filter, e);
        }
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
