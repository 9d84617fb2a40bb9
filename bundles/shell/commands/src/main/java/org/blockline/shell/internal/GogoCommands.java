package org.blockline.shell.internal;

import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.Function;
import org.blockline.command.CommandRunner;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Offers each command to any Gogo shell, Karaf's too, as {@code blockline:NAME}. */
@Component
@SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
public final class GogoCommands {
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Activate
    public GogoCommands(@Reference CommandRunner runner, BundleContext context) {
        for (String name : runner.commands()) {
            Hashtable<String, Object> properties = new Hashtable<>();
            properties.put(CommandProcessor.COMMAND_SCOPE, "blockline");
            properties.put(CommandProcessor.COMMAND_FUNCTION, new String[] {name});
            registrations.add(context.registerService(Function.class, new GogoCommand(runner, name), properties));
        }
    }

    @Deactivate
    void deactivate() {
        registrations.forEach(ServiceRegistration::unregister);
    }
}
