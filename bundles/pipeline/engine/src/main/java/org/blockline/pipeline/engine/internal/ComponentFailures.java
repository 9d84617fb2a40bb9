package org.blockline.pipeline.engine.internal;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why it could not make a component, which the service registry does not tell. */
final class ComponentFailures {
    private static final String CAUSE = "Caused by: ";

    private ComponentFailures() {}

    static String of(BundleContext context, ServiceReference<?> service, Bundle bundle) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null || !(service.getProperty("component.name") instanceof String name)) {
            return "the service could not be made";
        }
        try {
            ComponentDescriptionDTO description = runtime.getComponentDescriptionDTO(bundle, name);
            if (description != null) {
                for (ComponentConfigurationDTO configuration : runtime.getComponentConfigurationDTOs(description)) {
                    if (configuration.failure != null) {
                        return name + " could not be made: " + rootCause(configuration.failure);
                    }
                }
            }
            return name + " could not be made; it needs a public constructor and all the classes that it uses";
        } finally {
            context.ungetService(reference);
        }
    }

    private static String rootCause(String stackTrace) {
        int last = stackTrace.lastIndexOf(CAUSE);
        return stackTrace
                .substring(last < 0 ? 0 : last + CAUSE.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
