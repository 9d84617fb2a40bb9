package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.blockline.itests.container.plugins.Signing;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.model.InputException;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.StageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceListener;

/** Stages come, change and go while the framework runs. */
class SwapIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    private static Job begin() {
        return FELIX.pipeline().begin(SignedRun.REQUEST);
    }

    private static Bundle startAll(String name, int version, int ranking) throws IOException, BundleException {
        return FELIX.start(name + ".jar", SignedRun.bundle(name, version, ranking, SignedRun.KINDS.values()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"loader", "transform", "objective", "optimizer", "filter", "extractor"})
    void aHigherRankingTakesOverIsUpdatedAndGivesWay(String kind) throws IOException, BundleException {
        startAll("base", 1, 0);
        List<Class<?>> only = List.of(SignedRun.KINDS.get(kind));
        Map<String, Integer> expected = new HashMap<>(SignedRun.all(1));
        Job earlier = begin();

        Bundle better = FELIX.start("better.jar", SignedRun.bundle("better", 2, 10, only));
        expected.put(kind, 2);
        assertThat(SignedRun.versions(begin())).isEqualTo(expected);
        assertThat(SignedRun.versions(earlier)).isEqualTo(SignedRun.all(1));

        better.update(SignedRun.bundle("better", 3, 10, only));
        expected.put(kind, 3);
        assertThat(SignedRun.versions(begin())).isEqualTo(expected);

        better.uninstall();
        assertThat(SignedRun.versions(begin())).isEqualTo(SignedRun.all(1));
    }

    @Test
    void aJobFinishesWithTheVersionThatItBeganWith() throws Exception {
        Bundle plugin = startAll("plugin", 1, 0);
        Job job = begin();
        SignedRun.versions(job);

        plugin.update(SignedRun.bundle("plugin", 2, 0, SignedRun.KINDS.values()));
        FELIX.refresh();

        assertThat(SignedRun.versions(job)).isEqualTo(SignedRun.all(1));
        assertThat(SignedRun.versions(begin())).isEqualTo(SignedRun.all(2));
    }

    @Test
    void aJobThatNeedsMoreOfARemovedBundleSaysSo() throws Exception {
        startAll("base", 1, 0);
        startAll("plugin", 2, 10);
        Job job = begin();

        FELIX.removePlugins();

        assertThatThrownBy(() -> job.detect(TwoCliques.network()))
                .isInstanceOf(StageException.class)
                .hasMessageContaining("plugin 2.0.0 (plugin.jar) went away during the run");
        assertThatThrownBy(SwapIT::begin)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("There is no objective '" + Signing.ID + "'");
    }

    @Test
    void aJobThatBeginsWhileABundleStartsOrStopsGetsAllOfItOrNone() throws Exception {
        startAll("base", 1, 0);
        List<FutureTask<Job>> jobs = new ArrayList<>();
        AtomicInteger events = new AtomicInteger();
        ServiceListener halfway = event -> {
            if (events.incrementAndGet() % SignedRun.KINDS.size() == 3) {
                FutureTask<Job> job = new FutureTask<>(SwapIT::begin);
                jobs.add(job);
                Thread thread = new Thread(job);
                thread.start();
                await().until(() -> job.isDone() || thread.getState() == Thread.State.TIMED_WAITING);
            }
        };
        FELIX.context().addServiceListener(halfway, "(version=2)");

        Bundle plugin = startAll("plugin", 2, 10);
        assertThat(SignedRun.versions(jobs.get(0).get())).isEqualTo(SignedRun.all(2));
        plugin.stop();
        FELIX.context().removeServiceListener(halfway);
        assertThat(SignedRun.versions(jobs.get(1).get())).isEqualTo(SignedRun.all(1));
    }

    @Test
    void oneOfOurOwnBundlesCanBeStoppedAndStarted() throws BundleException {
        Bundle multilevel = Stream.of(FELIX.context().getBundles())
                .filter(bundle -> bundle.getSymbolicName().equals("org.blockline.optimizer.multilevel"))
                .findFirst()
                .orElseThrow();
        Pipeline pipeline = FELIX.pipeline();

        multilevel.stop();
        try {
            assertThatThrownBy(() -> pipeline.detect(TwoCliques.network()))
                    .hasMessageContaining("There is no optimizer 'multilevel'");
            assertThat(pipeline.begin(Request.defaults())
                            .inspect(TwoCliques.network())
                            .components())
                    .isEqualTo(1);
        } finally {
            multilevel.start();
        }
        assertThat(pipeline.detect(TwoCliques.network())
                        .communities()
                        .partition()
                        .count())
                .isEqualTo(2);
    }
}
