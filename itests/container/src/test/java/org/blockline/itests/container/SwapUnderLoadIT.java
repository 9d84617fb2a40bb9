package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.StageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

/** A bundle with five stages is replaced again and again while other threads keep running them. */
class SwapUnderLoadIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    private static final int SWAPS = 200;
    private static final int RUNNERS = 3;

    private final Set<Integer> finished = ConcurrentHashMap.newKeySet();
    private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    private volatile boolean swapping = true;

    @Test
    void noResultIsWrongAndNothingLeaks() throws Exception {
        // Stands in whenever the plug-in is away, and is what a torn snapshot would mix it with.
        FELIX.start("base.jar", SignedRun.bundle("base", 0, 0, SignedRun.KINDS.values()));
        FELIX.refresh();
        Set<Thread> before = threads();

        ExecutorService runners = Executors.newFixedThreadPool(RUNNERS);
        try {
            List<Future<?>> runs = Stream.<Future<?>>generate(() -> runners.submit(this::keepRunning))
                    .limit(RUNNERS)
                    .toList();
            swap(runs);
            swapping = false;
            for (Future<?> run : runs) {
                run.get(Felix.PATIENCE.toSeconds(), TimeUnit.SECONDS);
            }
        } finally {
            runners.shutdownNow();
        }
        FELIX.removePlugins();

        assertThat(finished)
                .contains(IntStream.rangeClosed(1, SWAPS / 2)
                        .map(i -> 2 * i)
                        .boxed()
                        .toArray(Integer[]::new));
        assertThat(loaders).hasSize(SWAPS + 1);
        await().pollInSameThread().untilAsserted(() -> assertThat(threads()).isSubsetOf(before));
        await().untilAsserted(() -> {
            System.gc();
            assertThat(loaders.stream().filter(loader -> !loader.refersTo(null)).count())
                    .as("class loaders left")
                    .isZero();
        });
    }

    /** Even versions stay until a run has finished with them. Odd ones go at once, from under the runs that began. */
    private void swap(List<Future<?>> runs) throws Exception {
        Bundle plugin = FELIX.start("plugin.jar", SignedRun.bundle("plugin", 1, 10, SignedRun.KINDS.values()));
        for (int version = 2; version <= SWAPS + 1; version++) {
            loaders.add(new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader()));
            plugin.update(SignedRun.bundle("plugin", version, 10, SignedRun.KINDS.values()));
            int current = version;
            if (current % 2 == 0) {
                await().pollInSameThread()
                        .pollInterval(Duration.ofMillis(2))
                        .until(() -> finished.contains(current) || runs.stream().anyMatch(Future::isDone));
            }
        }
        loaders.add(new WeakReference<>(plugin.adapt(BundleWiring.class).getClassLoader()));
    }

    private void keepRunning() {
        Pipeline pipeline = FELIX.pipeline();
        while (swapping && !Thread.currentThread().isInterrupted()) {
            try {
                Map<String, Integer> versions = SignedRun.versions(pipeline.begin(SignedRun.REQUEST));
                assertThat(versions).isEqualTo(SignedRun.all(versions.get("loader")));
                finished.add(versions.get("loader"));
            } catch (StageException e) {
                assertThat(e).hasMessageContaining("(plugin.jar) went away during the run");
            }
        }
    }

    /** The common pool belongs to the JDK, which bounds its size. */
    private static Set<Thread> threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !(thread instanceof ForkJoinWorkerThread worker
                        && worker.getPool() == ForkJoinPool.commonPool()))
                .collect(Collectors.toSet());
    }
}
