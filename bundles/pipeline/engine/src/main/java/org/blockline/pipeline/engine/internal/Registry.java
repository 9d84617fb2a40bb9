package org.blockline.pipeline.engine.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.blockline.pipeline.engine.internal.catalog.Catalog;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleListener;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;

/**
 * The stages that are registered now. A bundle registers and takes back its stages one by one, but a snapshot has all
 * of them or none, so that no job mixes half of a plug-in with the stages that the other half replaces. No foreign
 * code runs under this object's lock.
 */
final class Registry {
    /** A start takes milliseconds. This bounds the wait if the framework's event thread is held up. */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);

    private final BundleContext context;
    private final Map<Long, ServiceOffer> byServiceId = new TreeMap<>();
    private final Map<Bundle, Start> starts = new HashMap<>();
    private final SynchronousBundleListener during = this::duringChange;
    private final BundleListener after = this::afterChange;

    /** The starts of one bundle that Declarative Services may still be working on. */
    private static final class Start {
        private Thread thread = Thread.currentThread();
        private boolean activating;
        private int announcements;
    }

    Registry(BundleContext context) {
        this.context = context;
    }

    void open() {
        context.addBundleListener(after);
        context.addBundleListener(during);
    }

    void close() {
        context.removeBundleListener(during);
        context.removeBundleListener(after);
    }

    void add(ServiceReference<?> stage) {
        Bundle bundle = stage.getBundle();
        if (bundle != null) {
            ServiceOffer offer = new ServiceOffer(context, stage, bundle);
            synchronized (this) {
                byServiceId.putIfAbsent(serviceId(stage), offer);
            }
        }
    }

    void remove(ServiceReference<?> stage) {
        ServiceOffer offer;
        synchronized (this) {
            offer = byServiceId.remove(serviceId(stage));
        }
        if (offer != null) {
            offer.release();
        }
    }

    private static Long serviceId(ServiceReference<?> stage) {
        return (Long) stage.getProperty(Constants.SERVICE_ID);
    }

    synchronized Catalog snapshot() {
        awaitStarts();
        Map<Bundle, Boolean> stopping = new HashMap<>();
        List<ServiceOffer> whole = new ArrayList<>();
        for (ServiceOffer offer : byServiceId.values()) {
            if (!stopping.computeIfAbsent(offer.source(), bundle -> bundle.getState() == Bundle.STOPPING)) {
                whole.add(offer);
            }
        }
        return new Catalog(whole);
    }

    private synchronized void awaitStarts() {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while (halfRegistered() && deadline - System.nanoTime() > 0) {
            try {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    /** The starting thread itself has either finished the start, or would wait for itself. */
    private boolean halfRegistered() {
        for (ServiceOffer offer : byServiceId.values()) {
            Start start = starts.get(offer.source());
            if (start != null && !start.thread.equals(Thread.currentThread())) {
                return true;
            }
        }
        return false;
    }

    private synchronized void duringChange(BundleEvent event) {
        Start start = starts.get(event.getBundle());
        if (event.getType() == BundleEvent.STARTING) {
            start = starts.computeIfAbsent(event.getBundle(), bundle -> new Start());
            start.thread = Thread.currentThread();
            start.activating = true;
        } else if (start != null && event.getType() == BundleEvent.STARTED) {
            start.activating = false;
            start.announcements++;
        } else if (start != null && event.getType() == BundleEvent.STOPPED) {
            start.activating = false;
            forgetIfOver(event.getBundle(), start);
        }
    }

    /** A plain listener hears of a start only when all synchronous ones, Declarative Services too, have returned. */
    private synchronized void afterChange(BundleEvent event) {
        Start start = starts.get(event.getBundle());
        if (start != null && event.getType() == BundleEvent.STARTED) {
            start.announcements = Math.max(0, start.announcements - 1);
            forgetIfOver(event.getBundle(), start);
        }
    }

    private synchronized void forgetIfOver(Bundle bundle, Start start) {
        if (!start.activating && start.announcements == 0) {
            starts.remove(bundle);
            notifyAll();
        }
    }
}
