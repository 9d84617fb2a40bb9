package org.blockline.shell.console.internal;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/**
 * Has File Install watch the plugins folders. It hands each change to the launcher, so that a jar is checked and
 * explained in one way, whether it was there at the start or came later.
 */
@Component(service = {})
@SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
public final class FolderWatch implements ArtifactInstaller {
    /** Picks the launcher's service. */
    static final String REFRESH = "(blockline.folders=*)";

    private static final String FILE_INSTALL = "org.apache.felix.fileinstall";
    private static final String POLL_MILLIS = "300";

    private final Supplier<List<String>> refresh;
    private final ServiceRegistration<?> installer;
    private final List<Configuration> watches = new ArrayList<>();

    @Activate
    public FolderWatch(
            @Reference(target = REFRESH) ServiceReference<Supplier<List<String>>> launcher,
            @Reference ConfigurationAdmin admin,
            BundleContext context)
            throws IOException {
        refresh = context.getService(launcher);
        // Before any folder is watched, and above File Install's own installers.
        installer = context.registerService(
                ArtifactInstaller.class, this, new Hashtable<>(Map.of(Constants.SERVICE_RANKING, 1)));
        for (String folder : (String[]) launcher.getProperty("blockline.folders")) {
            Configuration watch = admin.getFactoryConfiguration(FILE_INSTALL, "blockline" + watches.size(), "?");
            watches.add(watch);
            watch.update(new Hashtable<>(Map.of(
                    "felix.fileinstall.dir",
                    folder,
                    "felix.fileinstall.filter",
                    "(?i)[^.].*\\.(jar|cfg)",
                    "felix.fileinstall.subdir.mode",
                    "skip",
                    "felix.fileinstall.poll",
                    POLL_MILLIS,
                    "felix.fileinstall.disableNio2",
                    "true",
                    "felix.fileinstall.tmpdir",
                    context.getProperty(Constants.FRAMEWORK_STORAGE))));
        }
    }

    /** The watches go first, since File Install would otherwise take their files to its own installers. */
    @Deactivate
    void deactivate() throws IOException {
        try {
            for (Configuration watch : watches) {
                watch.delete();
            }
        } finally {
            installer.unregister();
        }
    }

    @Override
    public boolean canHandle(File artifact) {
        return true;
    }

    @Override
    public void install(File artifact) {
        refresh.get().forEach(problem -> System.err.println("warning: " + problem));
    }

    @Override
    public void update(File artifact) {
        install(artifact);
    }

    @Override
    public void uninstall(File artifact) {
        install(artifact);
    }
}
