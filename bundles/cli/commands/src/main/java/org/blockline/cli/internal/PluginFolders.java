package org.blockline.cli.internal;

import java.util.List;
import java.util.function.Supplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Has the launcher load what changed in the plug-in folders, and gives its problems. Other containers have none. */
record PluginFolders(BundleContext context) implements Supplier<List<String>> {
    @Override
    public List<String> get() {
        try {
            ServiceReference<?>[] offered =
                    context.getServiceReferences(Supplier.class.getName(), "(blockline.folders=*)");
            if (offered != null
                    && context.getService(offered[0]) instanceof Supplier<?> refresh
                    && refresh.get() instanceof List<?> problems) {
                return problems.stream().map(String::valueOf).toList();
            }
            return List.of();
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
