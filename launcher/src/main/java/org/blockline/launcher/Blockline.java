package org.blockline.launcher;

import java.nio.file.Path;
import java.util.List;
import org.blockline.pipeline.Pipeline;

/**
 * Blockline inside a plain Java program, whose class path holds the jars of Blockline's {@code lib} and {@code api}
 * folders. Each instance is a container of its own. Start one, use its pipeline from any thread, and close it.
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

    /** Starts from the Blockline folder whose {@code lib} folder holds this class. */
    public static Blockline start() {
        return start(Home.ofLauncher().root());
    }

    /**
     * Starts the bundles of a Blockline folder, and the plug-ins and defaults of its plugins folder.
     *
     * @param plugins further folders of plug-ins and defaults
     * @throws IllegalStateException if {@code home} is not a whole Blockline folder
     */
    public static Blockline start(Path home, Path... plugins) {
        BundleCache cache = BundleCache.create();
        Session session = null;
        try {
            session = new Session(new Home(home.toAbsolutePath()), cache, true, List.of(plugins));
            return new Blockline(cache, session, session.refresh());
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

    /** A line for each plug-in or file of defaults that could not be used. */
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
