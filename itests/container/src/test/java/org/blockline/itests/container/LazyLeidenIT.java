package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.blockline.pipeline.ServiceInfo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.hooks.weaving.WeavingHook;

/** It has a framework to itself, in which no other test has asked for Leiden. */
class LazyLeidenIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    @Test
    void theLibraryIsLoadedOnlyWhenItIsAskedFor() {
        Set<String> loaded = ConcurrentHashMap.newKeySet();
        FELIX.context().registerService(WeavingHook.class, woven -> loaded.add(woven.getClassName()), null);
        Pipeline pipeline = FELIX.pipeline();

        assertThat(pipeline.detect(TwoCliques.network()).count()).isEqualTo(2);
        assertThat(loaded).isNotEmpty().noneMatch(name -> name.contains(".leiden."));
        assertThat(pipeline.services()).extracting(ServiceInfo::id).contains("leiden");
        assertThat(loaded).noneMatch(name -> name.startsWith("nl.cwts.") || name.startsWith("it.unimi."));

        pipeline.begin(Request.defaults().withStage("partitioner", "leiden")).detect(TwoCliques.network());
        assertThat(loaded).contains("nl.cwts.networkanalysis.LeidenAlgorithm");
    }
}
