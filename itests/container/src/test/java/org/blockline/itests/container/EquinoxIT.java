package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.blockline.itests.container.plugins.EagerClient;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/**
 * The bundles, the API's too, on Equinox: a current release, and one of OSGi R7 with Declarative Services 1.4. There is
 * no Configuration Admin, and the client and the engine start before any provider.
 */
class EquinoxIT {
    @ParameterizedTest
    @CsvSource({"equinox, runtime", "equinox-r7, runtime-r7"})
    void aClientThatStartsFirstDetectsFootballsCommunities(String release, String runtime, @TempDir Path storage)
            throws Exception {
        URL[] classPath = {Jars.in(release).get(0).toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
            FrameworkFactory factory = (FrameworkFactory) loader.loadClass("org.eclipse.osgi.launch.EquinoxFactory")
                    .getConstructor()
                    .newInstance();
            Framework equinox = factory.newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString()));
            equinox.init();
            try {
                BundleContext context = equinox.getBundleContext();
                install(context, runtime);
                equinox.start();
                await().atMost(Felix.PATIENCE).until(() -> context.getServiceReference(Function.class) != null);

                Map<String, Double> answer = client(context).apply(Jars.FOOTBALL);

                assertThat(context.getBundles()).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
                assertThat(answer).containsEntry("late services", 0.0).containsEntry("problems", 0.0);
                assertThat(answer.get("communities")).isBetween(11.0, 12.0);
                assertThat(answer.get("modularity")).isGreaterThanOrEqualTo(0.5621);
            } finally {
                equinox.stop();
                equinox.waitForStop(Felix.PATIENCE.toMillis());
            }
        }
    }

    /** The framework starts bundles in the order in which they were installed. */
    private static void install(BundleContext context, String runtime) throws Exception {
        for (Path jar : Jars.in(runtime)) {
            context.installBundle(jar.toUri().toString()).start();
        }
        context.installBundle(
                        "client",
                        new PluginJar("client", 1, 0)
                                .client(EagerClient.class, Function.class)
                                .open())
                .start();
        List<Path> jars = new ArrayList<>(Jars.product());
        jars.sort(Comparator.comparing(jar -> !jar.getFileName().toString().contains("engine")));
        for (Path jar : jars) {
            context.installBundle(jar.toUri().toString()).start();
        }
    }

    @SuppressWarnings("unchecked") // the only Function in the registry is the client
    private static Function<Path, Map<String, Double>> client(BundleContext context) {
        return context.getService(context.getServiceReference(Function.class));
    }
}
