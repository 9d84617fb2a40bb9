package org.blockline.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.blockline.pipeline.Pipeline;

/**
 * Blockline inside a plain Java program, which has the launcher as a Maven dependency, or the jars of a Blockline
 * folder's {@code lib} and {@code api} on its class path. Each instance is a container of its own. Start one, use its
 * pipeline from any thread, and close it.
 */
public final class Blockline implements AutoCloseable {
    private final BundleCache cache;
    private final Session session;
    private final List<String> warnings;

    private Blockline(BundleCache cache, Session session, List<String> warnings) {
        this.cache = cache;
        this.session = session;
        this.warnings = List.copyOf(warnings);
    }

    /** Starts the bundles that came with this class. */
    public static Blockline start() {
        return startWithPlugins();
    }

    /** Starts the bundles that came with this class, and the plug-ins and defaults in these folders. */
    public static Blockline startWithPlugins(Path... folders) {
        return start(scratch -> PackedHome.unpackTo(scratch).orElseGet(Home::ofLauncher), folders);
    }

    /**
     * Starts the bundles of a Blockline folder, and the plug-ins and defaults of its plugins folder.
     *
     * @param plugins further folders of plug-ins and defaults
     * @throws IllegalStateException if {@code home} is not a whole Blockline folder
     */
    public static Blockline start(Path home, Path... plugins) {
        return start(scratch -> new Home(home.toAbsolutePath()), plugins);
    }

    private static Blockline start(Function<Path, Home> home, Path... plugins) {
        BundleCache cache = BundleCache.create();
        Session session = null;
        try {
            session = new Session(home.apply(cache.folder().resolve("home")), cache, true, List.of(plugins));
            List<String> warnings = new ArrayList<>();
            for (Path folder : plugins) {
                if (!Files.isDirectory(folder)) {
                    warnings.add("There is no folder of plug-ins " + folder + ".");
                }
            }
            warnings.addAll(session.refresh());
            return new Blockline(cache, session, warnings);
        } catch (RuntimeException e) {
            if (session != null) {
                session.stop();
            }
            cache.delete();
            throw e;
        }
    }

    public Pipeline pipeline() {
        return session.service(Pipeline.class);
    }

    /** A line for each folder, plug-in or file of defaults that could not be used. */
    public List<String> warnings() {
        return warnings;
    }

    /** Stops the container and its threads, and removes its temporary folder. Results stay usable. */
    @Override
    public void close() {
        session.stop();
        cache.delete();
    }
}
