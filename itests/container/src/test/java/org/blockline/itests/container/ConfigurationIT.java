package org.blockline.itests.container;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.util.Hashtable;
import java.util.Map;
import org.blockline.itests.container.plugins.TwoCliques;
import org.blockline.pipeline.Job;
import org.blockline.pipeline.Pipeline;
import org.blockline.pipeline.Request;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/** Site-wide defaults through Configuration Admin. */
class ConfigurationIT {
    @RegisterExtension
    static final Felix FELIX = new Felix();

    private static final Request GSA =
            Request.defaults().withStage("optimizer", "gsa").withSetting("gsa.iterations", "2");

    private static Object agents(Job job) {
        return job.order(TwoCliques.network())
                .recipe()
                .steps()
                .get(1)
                .settings()
                .get("agents");
    }

    @Test
    void aChangeReachesTheNextJobOfTheSamePipelineAndNoJobUnderWay() throws IOException {
        Pipeline pipeline = FELIX.pipeline();
        Job earlier = pipeline.begin(GSA);
        Object declared = agents(earlier);
        Configuration site = FELIX.service(ConfigurationAdmin.class).getConfiguration("org.blockline", "?");

        site.update(new Hashtable<>(Map.of("gsa.agents", "7")));
        await().until(() -> agents(pipeline.begin(GSA)).equals(7));
        assertThat(agents(earlier)).isEqualTo(declared);
        assertThat(agents(pipeline.begin(GSA.withSetting("gsa.agents", "5")))).isEqualTo(5);

        site.update(new Hashtable<>(Map.of("gsa.agents", 9L)));
        await().until(() -> agents(pipeline.begin(GSA)).equals(9));

        site.delete();
        await().until(() -> agents(pipeline.begin(GSA)).equals(declared));
        assertThat(FELIX.pipeline()).isSameAs(pipeline);
    }
}
