package org.blockline.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    private static final String REFERENCE = "reference:file:";

    private final Framework framework;

    /** Starts a framework, with these further properties. The bundles that its storage holds stay stopped. */
    Container(Path storage, Map<String, ?> properties) {
        Map<String, Object> config = new HashMap<>(properties);
        config.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        // Handing so few bundles to other threads takes longer than resolving them.
        config.put("felix.resolver.parallelism", "1");
        config.put("felix.cache.locking", "false");
        // A process can set its URL handlers only once, and that is for the embedding program to do.
        config.put("felix.service.urlhandlers", "false");
        // These would print stack traces. Plugins says in a line what is wrong with a jar.
        config.put("felix.log.level", "0");
        config.put("ds.log.enabled", "false");
        config.put("felix.cm.loglevel", "0");
        config.put("felix.fileinstall.log.level", "0");
        // File Install always watches one folder of its own, by default ./load.
        config.put("felix.fileinstall.dir", storage.resolve("unused").toString());
        config.put("felix.fileinstall.tmpdir", storage.toString());
        config.put("felix.fileinstall.disableNio2", "true");
        framework = new Felix(config);
        try {
            framework.start();
        } catch (BundleException e) {
            throw new IllegalStateException("Apache Felix does not start: " + e.getMessage(), e);
        }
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
                bundles.add(context().installBundle(REFERENCE + jar.toString().replace("%", "%25")));
            } catch (BundleException e) {
                throw damaged(jar, e);
            }
        }
        wiring().resolveBundles(bundles);
        startInstalled(bundles);
    }

    /** Leaves no mark in the storage. */
    void startInstalled(List<Bundle> bundles) {
        for (Bundle bundle : bundles) {
            try {
                bundle.start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw damaged(bundle.getLocation().replace(REFERENCE, ""), e);
            }
        }
    }

    static IllegalStateException damaged(Object jar, Exception cause) {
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
