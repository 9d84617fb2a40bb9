package org.blockline.launcher;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationListener;

/** Hands each file {@code PID.cfg} to Configuration Admin. Of two files with one name, the later overrules the earlier. */
@SuppressWarnings("JdkObsolete") // OSGi takes properties as a Dictionary.
final class SiteDefaults {
    private static final String ANY_BUNDLE = "?";
    private static final String MARKER_PID = "org.blockline.launcher.delivered";
    /** Long enough for a busy machine: only a bundle that hangs takes more than a moment. */
    private static final long DELIVERY_SECONDS = 60;

    private final Container container;
    private final List<Path> adminBundles;
    private boolean open;
    private Map<Path, FileState> seen = Map.of();
    private Map<String, Map<String, String>> applied = Map.of();

    SiteDefaults(Container container, List<Path> adminBundles) {
        this.container = container;
        this.adminBundles = adminBundles;
    }

    /** Starts Configuration Admin, which a run with no such file does without. */
    void open() {
        if (!open) {
            container.start(adminBundles);
            open = true;
        }
    }

    /** Makes the configurations match these files, waits until the components have them, and returns the problems. */
    List<String> follow(List<Path> files) {
        if (files.isEmpty() && seen.isEmpty()) {
            return List.of();
        }
        Map<Path, FileState> now = FileState.of(files);
        if (now.equals(seen)) {
            return List.of();
        }
        seen = now;
        List<String> problems = new ArrayList<>();
        Map<String, Map<String, String>> wanted = new TreeMap<>();
        for (Path file : files) {
            String name = String.valueOf(file.getFileName());
            try {
                Map<String, String> values = read(file);
                // Configuration Admin refuses keys that differ in case alone.
                wanted.computeIfAbsent(
                                name.substring(0, name.lastIndexOf('.')),
                                pid -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                        .putAll(values);
            } catch (CharacterCodingException e) {
                problems.add("The defaults in " + file + " are not used: the file is not in UTF-8.");
            } catch (IOException | IllegalArgumentException e) {
                problems.add("The defaults in " + file + " are not used: " + e);
            }
        }
        try {
            apply(wanted);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return problems;
    }

    private static Map<String, String> read(Path file) throws IOException {
        Properties lines = new Properties();
        String text = Files.readString(file);
        lines.load(new StringReader(text.startsWith("\uFEFF") ? text.substring(1) : text));
        Map<String, String> values = new TreeMap<>();
        for (String key : lines.stringPropertyNames()) {
            if (key.isEmpty()) {
                throw new IllegalArgumentException("a line has no name before its =");
            }
            values.put(key, lines.getProperty(key, "").strip());
        }
        return values;
    }

    private void apply(Map<String, Map<String, String>> wanted) throws IOException {
        open();
        ConfigurationAdmin admin = container.service(ConfigurationAdmin.class);
        for (String pid : applied.keySet()) {
            if (!wanted.containsKey(pid)) {
                admin.getConfiguration(pid, ANY_BUNDLE).delete();
            }
        }
        for (Map.Entry<String, Map<String, String>> entry : wanted.entrySet()) {
            if (!entry.getValue().equals(applied.get(entry.getKey()))) {
                admin.getConfiguration(entry.getKey(), ANY_BUNDLE).update(new Hashtable<>(entry.getValue()));
            }
        }
        applied = wanted;
        awaitDelivery(admin.getConfiguration(MARKER_PID, ANY_BUNDLE));
    }

    /** Events go out later, but in order: when one sent now arrives, every listener has handled those before it. */
    private void awaitDelivery(Configuration marker) throws IOException {
        CountDownLatch arrived = new CountDownLatch(1);
        ConfigurationListener listener = event -> {
            if (event.getPid().equals(MARKER_PID)) {
                arrived.countDown();
            }
        };
        ServiceRegistration<?> registration =
                container.context().registerService(ConfigurationListener.class, listener, null);
        try {
            marker.update(new Hashtable<String, Object>());
            if (!arrived.await(DELIVERY_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("A bundle holds up the delivery of the site's defaults.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            registration.unregister();
        }
    }
}
