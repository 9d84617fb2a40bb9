package org.blockline.pipeline.engine.internal;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.blockline.pipeline.Pipeline;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.FrameworkListener;
import org.osgi.framework.ServiceRegistration;

/**
 * Registers the pipeline once the framework has started its bundles. Any sooner, a client could begin a job before
 * the providers are active, and miss a stage or get the lower ranking of two.
 */
final class Publication implements FrameworkListener {
    private final BundleContext context;
    private final Pipeline pipeline;
    private final AtomicBoolean due = new AtomicBoolean(true);
    private final AtomicReference<@Nullable ServiceRegistration<Pipeline>> registration = new AtomicReference<>();
    private volatile boolean closed;

    Publication(BundleContext context, Pipeline pipeline) {
        this.context = context;
        this.pipeline = pipeline;
    }

    void open() {
        context.addFrameworkListener(this);
        if (context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).getState() != Bundle.STARTING) {
            publish();
        }
    }

    @Override
    public void frameworkEvent(FrameworkEvent event) {
        if (event.getType() == FrameworkEvent.STARTED) {
            publish();
        }
    }

    void close() {
        closed = true;
        context.removeFrameworkListener(this);
        withdraw();
    }

    /** Registering calls the clients, so it happens under no lock. */
    private void publish() {
        if (due.getAndSet(false)) {
            registration.set(context.registerService(Pipeline.class, pipeline, null));
            if (closed) {
                withdraw();
            }
        }
    }

    private void withdraw() {
        ServiceRegistration<Pipeline> registered = registration.getAndSet(null);
        if (registered != null) {
            registered.unregister();
        }
    }
}
