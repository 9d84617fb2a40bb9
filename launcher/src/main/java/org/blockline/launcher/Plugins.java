package org.blockline.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** Keeps one bundle for each plug-in jar. A jar that cannot be used gets a message, and leaves the others alone. */
final class Plugins {
    /** Long enough for a busy machine: only a plug-in that hangs takes more than a moment. */
    private static final long REFRESH_SECONDS = 60;

    private final Container container;
    private final Map<Path, Bundle> bundles = new HashMap<>();
    private Map<Path, FileState> seen = Map.of();
    private Map<Path, String> reported = Map.of();

    Plugins(Container container) {
        this.container = container;
    }

    boolean isEmpty() {
        return bundles.isEmpty();
    }

    /** Installs, replaces and removes bundles to match these jars, and returns the problems that are new. */
    List<String> follow(List<Path> jars) {
        if (jars.isEmpty() && seen.isEmpty()) {
            return List.of();
        }
        Map<Path, FileState> now = FileState.of(jars);
        if (now.equals(seen)) {
            return List.of();
        }
        List<Path> due = new ArrayList<>(jars);
        // What failed before is tried again, since the change may have brought what it lacked.
        due.removeIf(jar -> !changed(jar, now) && !reported.containsKey(jar));
        removeOutdated(now);

        Map<Path, String> problems = new TreeMap<>();
        for (Path jar : due) {
            if (!bundles.containsKey(jar)) {
                PluginJar.objection(jar).or(() -> install(jar)).ifPresent(problem -> problems.put(jar, problem));
            }
        }
        due.removeAll(problems.keySet());
        for (Path jar : due) {
            start(Objects.requireNonNull(bundles.get(jar))).ifPresent(problem -> problems.put(jar, problem));
        }
        // Only now, since one plug-in may use the services of another.
        Diagnosis diagnosis = new Diagnosis(container);
        bundles.forEach(
                (jar, bundle) -> diagnosis.ofState(bundle).ifPresent(problem -> problems.putIfAbsent(jar, problem)));

        List<String> news = new ArrayList<>();
        problems.forEach((jar, problem) -> {
            if (changed(jar, now) || !problem.equals(reported.get(jar))) {
                news.add("The plug-in " + jar + " " + problem);
            }
        });
        seen = now;
        reported = problems;
        return news;
    }

    private boolean changed(Path jar, Map<Path, FileState> now) {
        return !Objects.equals(seen.get(jar), now.get(jar));
    }

    private void removeOutdated(Map<Path, FileState> now) {
        List<Bundle> removed = new ArrayList<>();
        for (Path jar : List.copyOf(bundles.keySet())) {
            if (changed(jar, now)) {
                removed.add(bundles.remove(jar));
            }
        }
        for (Bundle bundle : removed) {
            try {
                if (bundle.getState() != Bundle.UNINSTALLED) {
                    bundle.uninstall();
                }
            } catch (BundleException e) {
                throw new IllegalStateException("Cannot remove " + bundle.getLocation() + ": " + e.getMessage(), e);
            }
        }
        bundles.values().removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
        if (!removed.isEmpty()) {
            rewire(removed);
        }
    }

    /** Frees the old classes, and takes them from the bundles that imported them. */
    private void rewire(List<Bundle> removed) {
        CountDownLatch done = new CountDownLatch(1);
        container.wiring().refreshBundles(removed, event -> done.countDown());
        try {
            if (!done.await(REFRESH_SECONDS, TimeUnit.SECONDS)) {
                throw new IllegalStateException("A plug-in does not stop: " + removed);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Installs a copy, so that the jar can be overwritten while its classes are in use. */
    private Optional<String> install(Path jar) {
        try (InputStream content = Files.newInputStream(jar)) {
            bundles.put(jar, container.context().installBundle(jar.toUri().toString(), content));
            return Optional.empty();
        } catch (IOException e) {
            return Optional.of("cannot be read: " + e + ".");
        } catch (BundleException e) {
            return Optional.of(
                    e.getType() == BundleException.DUPLICATE_BUNDLE_ERROR
                            ? "has the name and version of a bundle that is loaded already. Remove one of the two."
                            : "has a faulty manifest: " + Diagnosis.rootCause(e));
        }
    }

    private Optional<String> start(Bundle bundle) {
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
            return Optional.empty();
        } catch (BundleException e) {
            return Optional.of(new Diagnosis(container).ofFailedStart(bundle, e));
        }
    }
}
