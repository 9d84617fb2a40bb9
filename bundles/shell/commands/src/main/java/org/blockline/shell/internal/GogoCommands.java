package org.blockline.shell.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.OPTIONAL;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.util.Hashtable;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.blockline.command.CommandRunner;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Offers each command to any Gogo shell, Karaf's too, as {@code blockline:NAME}. The commands outlast their runner, so
 * that they can say what is missing.
 */
@Component
@SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
public final class GogoCommands {
    private static final String ENGINE = "org.blockline.pipeline.engine";
    private static final String COMMANDS = "org.blockline.cli.commands";

    private final BundleContext context;
    private final AtomicReference<@Nullable CommandRunner> current = new AtomicReference<>();
    private final Map<String, ServiceRegistration<?>> registrations = new ConcurrentHashMap<>();

    @Activate
    public GogoCommands(BundleContext context) {
        this.context = context;
    }

    @Reference(cardinality = OPTIONAL, policy = DYNAMIC)
    void setRunner(CommandRunner runner) {
        current.set(runner);
        for (String name : runner.commands()) {
            registrations.computeIfAbsent(name, this::register);
        }
    }

    void unsetRunner(CommandRunner runner) {
        current.compareAndSet(runner, null);
    }

    @Deactivate
    void deactivate() {
        registrations.values().forEach(ServiceRegistration::unregister);
    }

    private ServiceRegistration<?> register(String name) {
        Hashtable<String, Object> properties = new Hashtable<>();
        properties.put(CommandProcessor.COMMAND_SCOPE, "blockline");
        properties.put(CommandProcessor.COMMAND_FUNCTION, new String[] {name});
        return context.registerService(Function.class, new GogoCommand(current::get, this::missing, name), properties);
    }

    /** Why there is no runner, as the object of "needs". */
    private String missing() {
        String name = context.getServiceReference("org.blockline.pipeline.Pipeline") == null ? ENGINE : COMMANDS;
        for (Bundle bundle : context.getBundles()) {
            if (name.equals(bundle.getSymbolicName())) {
                return "the bundle " + name
                        + (bundle.getState() == Bundle.ACTIVE
                                ? ", whose component does not run. Type scr:list to see why."
                                : ", which is stopped. Type start " + bundle.getBundleId() + ".");
            }
        }
        return "the bundle " + name + ", which is not installed. Install and start it.";
    }
}
