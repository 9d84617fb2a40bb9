package org.blockline.shell.console.internal;

import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Lets commands such as {@code stop} take a bundle by its number or its symbolic name. */
@Component
public final class BundleConverter implements Converter {
    private final BundleContext context;

    @Activate
    public BundleConverter(BundleContext context) {
        this.context = context;
    }

    @Override
    public @Nullable Object convert(Class<?> desiredType, Object word) {
        if (desiredType == Bundle.class) {
            String name = String.valueOf(word);
            for (Bundle bundle : context.getBundles()) {
                if (name.equals(String.valueOf(bundle.getBundleId())) || name.equals(bundle.getSymbolicName())) {
                    return bundle;
                }
            }
        }
        return null;
    }

    @Override
    public @Nullable CharSequence format(Object target, int level, Converter escape) {
        return target instanceof Bundle ? target.toString() : null;
    }
}
