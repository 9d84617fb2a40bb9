package org.blockline.launcher;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.blockline.command.Console;
import org.osgi.framework.Constants;

/** A container with Blockline's bundles, and with the plug-ins and defaults of some folders. */
@SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
final class Session {
    private final Home home;
    private final List<Path> folders;
    private final Container container;
    private final Plugins plugins;
    private final SiteDefaults defaults;

    /**
     * Starts the program's own bundles. {@link #refresh} then loads what the folders hold.
     *
     * @param shareApi see {@link SharedPackages}
     * @param moreFolders what to load besides the site's plugins folder
     */
    Session(Home home, BundleCache cache, boolean shareApi, List<Path> moreFolders) {
        this.home = home;
        Set<Path> distinct = new LinkedHashSet<>();
        distinct.add(home.plugins().toAbsolutePath().normalize());
        for (Path folder : moreFolders) {
            distinct.add(folder.toAbsolutePath().normalize());
        }
        folders = List.copyOf(distinct);

        SharedPackages shared = new SharedPackages(home, shareApi);
        container = new Container(cache.folder(), Map.of(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, shared.header()));
        plugins = new Plugins(container);
        defaults = new SiteDefaults(container, home.configBundles());
        try {
            container.start(shared.bundles());
        } catch (RuntimeException e) {
            container.stop();
            throw e;
        }
    }

    /**
     * Brings the container in line with the folders. When this returns, the next run sees every change.
     *
     * @return a line for each file that cannot be used and was not reported before
     */
    synchronized List<String> refresh() {
        List<String> problems = new ArrayList<>(defaults.follow(files(".cfg")));
        problems.addAll(plugins.follow(files(".jar")));
        return problems;
    }

    private List<Path> files(String suffix) {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            files.addAll(Home.files(folder, suffix));
        }
        return files;
    }

    <S> S service(Class<S> type) {
        return container.service(type);
    }

    /** Makes {@link #refresh} a service, for the commands that outlast a change in the folders. */
    void offerRefresh() {
        Hashtable<String, Object> properties = new Hashtable<>();
        properties.put("blockline.folders", folders.stream().map(Path::toString).toArray(String[]::new));
        Supplier<List<String>> refresh = this::refresh;
        container.context().registerService(Supplier.class.getName(), refresh, properties);
    }

    /** Adds the shell's bundles, and runs the shell to its end. */
    int shell(Console console) {
        defaults.open();
        offerRefresh();
        container.start(home.shellBundles());
        @SuppressWarnings("unchecked")
        ToIntFunction<Console> shell = container.service(ToIntFunction.class, "(blockline.shell=true)");
        return shell.applyAsInt(console);
    }

    /** Whether bundles run that may have something to close. The program's own have not. */
    synchronized boolean hasPlugins() {
        return !plugins.isEmpty();
    }

    void stop() {
        container.stop();
    }
}
