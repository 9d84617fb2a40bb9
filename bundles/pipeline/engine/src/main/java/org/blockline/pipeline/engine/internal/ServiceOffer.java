package org.blockline.pipeline.engine.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.blockline.objective.GapObjective;
import org.blockline.pipeline.engine.internal.catalog.Kind;
import org.blockline.pipeline.engine.internal.catalog.Offer;
import org.blockline.pipeline.engine.internal.catalog.UnusableException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/** A stage in the service registry. Its component is made when a run first needs it. */
final class ServiceOffer implements Offer {
    private final BundleContext context;
    private final ServiceReference<?> reference;
    private final Bundle bundle;
    private final List<String> types;
    private final String name;
    private final String origin;
    private final AtomicReference<@Nullable Object> service = new AtomicReference<>();
    private volatile boolean released;

    ServiceOffer(BundleContext context, ServiceReference<?> reference, Bundle bundle) {
        this.context = context;
        this.reference = reference;
        this.bundle = bundle;
        this.types = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        this.name = String.valueOf(bundle.getSymbolicName());
        this.origin = name + " " + bundle.getVersion() + " (" + jarOf(bundle.getLocation()) + ")";
    }

    private static String jarOf(String location) {
        return location.endsWith(".jar")
                ? location.substring(location.lastIndexOf('/') + 1).replace("%20", " ")
                : location;
    }

    @Override
    public boolean isOf(Kind<?> kind) {
        return types.contains(kind.type().getName())
                || (kind.equals(Kind.OBJECTIVE) && types.contains(GapObjective.class.getName()));
    }

    @Override
    public String bundle() {
        return name;
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public int ranking() {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
    }

    Bundle source() {
        return bundle;
    }

    @Override
    public boolean withdrawn() {
        return released || reference.getBundle() == null || bundle.getState() == Bundle.STOPPING;
    }

    /** Holds no lock while the framework runs the stage's constructor. The framework gives one object to all callers. */
    @Override
    public Object service() {
        Object known = service.get();
        if (known != null) {
            return known;
        }
        Object made = context.getService(reference);
        if (made == null) {
            throw new UnusableException(ComponentFailures.of(context, reference, bundle));
        }
        if (!service.compareAndSet(null, made)) {
            context.ungetService(reference);
        }
        return made;
    }

    /** Gives the service back to the framework. Jobs under way keep the object. */
    void release() {
        released = true;
        if (service.get() != null) {
            context.ungetService(reference);
        }
    }
}
