package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.frameworkProperty;
import static org.ops4j.pax.exam.CoreOptions.systemPackages;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.awaitility.Awaitility;
import org.blockline.pipeline.Pipeline;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.ops4j.pax.exam.ExamSystem;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.nat.internal.NativeTestContainer;
import org.ops4j.pax.exam.spi.DefaultExamSystem;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs Blockline in Pax Exam's native container for one test class, since Pax Exam has no driver for JUnit 5. The API
 * is a system package, so that tests outside the framework can call its services; {@link EquinoxIT} has the API as
 * bundles.
 */
final class Felix implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
    /** For every wait of a test. It only keeps a hung test from holding up the build, so a busy machine is within it. */
    static final Duration PATIENCE = Duration.ofMinutes(3);

    private final List<Bundle> plugins = new ArrayList<>();
    private ExamSystem system;
    private NativeTestContainer container;

    @Override
    public void beforeAll(ExtensionContext test) throws IOException {
        Awaitility.setDefaultTimeout(PATIENCE);
        List<Option> options = new ArrayList<>();
        options.add(frameworkProperty("ds.loglevel").value("off"));
        options.add(frameworkProperty("felix.log.level").value("0"));
        options.add(systemPackages("org.osgi.service.cm;version=1.6.0"));
        for (List<Path> jars : List.of(Jars.in("runtime"), Jars.in("config"), Jars.product())) {
            for (Path jar : jars) {
                Optional<String> api = Jars.api(jar);
                options.add(
                        api.isPresent()
                                ? systemPackages(api.get())
                                : bundle(jar.toUri().toString()));
            }
        }
        system = DefaultExamSystem.create(options.toArray(Option[]::new));
        container = new NativeTestContainer(system, new org.apache.felix.framework.FrameworkFactory());
        container.start();
    }

    @Override
    public void afterEach(ExtensionContext test) throws BundleException, InterruptedException {
        removePlugins();
    }

    @Override
    public void afterAll(ExtensionContext test) {
        container.stop();
        system.clear();
    }

    BundleContext context() {
        return container.getSystemBundle().getBundleContext();
    }

    /** Waits for it, since the pipeline appears on the framework's event thread. */
    <S> S service(Class<S> type) {
        Awaitility.await()
                .pollInSameThread()
                .pollDelay(Duration.ZERO)
                .until(() -> context().getServiceReference(type) != null);
        return context().getService(context().getServiceReference(type));
    }

    Pipeline pipeline() {
        return service(Pipeline.class);
    }

    /** Installs and starts a bundle until the end of the test. */
    Bundle start(String jarName, InputStream content) throws BundleException {
        Bundle plugin = context().installBundle("file:/plugins/" + jarName, content);
        plugins.add(plugin);
        plugin.start();
        return plugin;
    }

    void removePlugins() throws BundleException, InterruptedException {
        for (Bundle plugin : plugins) {
            if (plugin.getState() != Bundle.UNINSTALLED) {
                plugin.uninstall();
            }
        }
        plugins.clear();
        refresh();
    }

    /** Lets the framework drop the revisions that were updated or uninstalled. */
    void refresh() throws InterruptedException {
        CountDownLatch done = new CountDownLatch(1);
        container.getSystemBundle().adapt(FrameworkWiring.class).refreshBundles(null, event -> done.countDown());
        assertThat(done.await(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    }
}
