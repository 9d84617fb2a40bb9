package org.blockline.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.namespace.ExecutionEnvironmentNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Namespace;
import org.osgi.service.component.ComponentConstants;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Says why an installed plug-in does not work, as the rest of a sentence that begins with its name. */
final class Diagnosis {
    private static final Pattern PACKAGE = Pattern.compile("osgi\\.wiring\\.package=([^)]+)\\)");
    private static final Pattern VERSION = Pattern.compile("\\(version>?=([^)]+)\\)");
    private static final String CAUSED_BY = "Caused by: ";

    private final Container container;

    Diagnosis(Container container) {
        this.container = container;
    }

    String ofFailedStart(Bundle bundle, BundleException failure) {
        return unmetRequirement(bundle).orElseGet(() -> "does not start: " + rootCause(failure));
    }

    /** Nothing for a bundle that works, or that someone has stopped. */
    Optional<String> ofState(Bundle bundle) {
        if (bundle.getState() == Bundle.INSTALLED) {
            return unmetRequirement(bundle);
        }
        if (bundle.getState() != Bundle.ACTIVE) {
            return Optional.empty();
        }
        if (Stream.of(ComponentConstants.SERVICE_COMPONENT, Constants.EXPORT_PACKAGE, Constants.BUNDLE_ACTIVATOR)
                .allMatch(header -> bundle.getHeaders().get(header) == null)) {
            return Optional.of("offers nothing. Annotate its class with @Component.");
        }
        return failedComponent(bundle);
    }

    private Optional<String> unmetRequirement(Bundle bundle) {
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> directives = need.getDirectives();
            boolean binding = Namespace.RESOLUTION_MANDATORY.equals(directives.getOrDefault(
                            Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY))
                    && Namespace.EFFECTIVE_RESOLVE.equals(directives.getOrDefault(
                            Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE));
            if (binding && container.wiring().findProviders(need).isEmpty()) {
                return Optional.of(explain(
                        need.getNamespace(), directives.getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, "")));
            }
        }
        return Optional.empty();
    }

    private String explain(String namespace, String filter) {
        Matcher version = VERSION.matcher(filter);
        String wanted = version.find() ? version.group(1) : "another version";
        if (namespace.equals(ExecutionEnvironmentNamespace.EXECUTION_ENVIRONMENT_NAMESPACE)) {
            return "was built for Java " + wanted + ", and this is Java "
                    + Runtime.version().feature() + ". Build it with --release 17, or run a newer Java.";
        }
        Matcher named = PACKAGE.matcher(filter);
        if (!named.find()) {
            return "requires " + namespace + " " + filter + ", which no bundle provides.";
        }
        String name = named.group(1);
        Optional<String> offered = exportedVersion(name);
        if (name.startsWith("org.blockline.") && offered.isPresent()) {
            return "was built for another version of the API: it needs " + name + " " + wanted
                    + ", and this Blockline has " + offered.get() + ". Build it again against this version.";
        }
        return "imports the package " + name
                + offered.map(other -> " " + wanted + ", of which there is only " + other)
                        .orElse(", which no bundle exports")
                + ". Put a bundle that has it beside the plug-in, or embed it.";
    }

    private Optional<String> exportedVersion(String name) {
        for (Bundle bundle : container.context().getBundles()) {
            for (BundleCapability export :
                    bundle.adapt(BundleRevision.class).getDeclaredCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                if (name.equals(export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))) {
                    return Optional.of(
                            String.valueOf(export.getAttributes().get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)));
                }
            }
        }
        return Optional.empty();
    }

    private Optional<String> failedComponent(Bundle bundle) {
        // A component is made only when its service is first asked for.
        List<ServiceReference<?>> working = new ArrayList<>();
        List<ServiceReference<?>> failed = new ArrayList<>();
        for (ServiceReference<?> service :
                Objects.requireNonNullElse(bundle.getRegisteredServices(), new ServiceReference<?>[0])) {
            (container.context().getService(service) == null ? failed : working).add(service);
        }
        Optional<String> fault =
                failed.stream().anyMatch(Diagnosis::isStage) ? Optional.empty() : componentFault(bundle);
        working.forEach(container.context()::ungetService);
        return fault.or(() -> failed.stream()
                .filter(service -> !isStage(service))
                .findFirst()
                .map(service -> "cannot load its component " + service.getProperty(ComponentConstants.COMPONENT_NAME)
                        + ". See that its manifest imports every package that it uses."));
    }

    /** The pipeline reports the stages that it cannot make, in any container and in every result. */
    private static boolean isStage(ServiceReference<?> service) {
        return Stream.of((String[]) service.getProperty(Constants.OBJECTCLASS))
                .anyMatch(type -> type.startsWith("org.blockline."));
    }

    private Optional<String> componentFault(Bundle bundle) {
        ServiceComponentRuntime runtime = container.service(ServiceComponentRuntime.class);
        for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
            for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
                if (state.failure != null) {
                    return Optional.of(
                            "cannot start its component " + component.name + ": " + rootCause(state.failure));
                }
                if (state.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE
                        && state.unsatisfiedReferences.length > 0) {
                    return Optional.of("has a component, " + component.name + ", that waits for its reference "
                            + state.unsatisfiedReferences[0].name + ". Add the bundle that provides that service.");
                }
            }
        }
        return Optional.empty();
    }

    static String rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure.toString() : rootCause(cause);
    }

    /** Declarative Services keeps a failure only as a printed stack trace. */
    private static String rootCause(String stackTrace) {
        int last = stackTrace.lastIndexOf(CAUSED_BY);
        return stackTrace
                .substring(last < 0 ? 0 : last + CAUSED_BY.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
