package com.example.client;

import java.util.List;
import org.blockline.model.Network;
import org.blockline.model.NetworkBuilder;
import org.blockline.pipeline.Pipeline;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Gets the pipeline from its container, and finds the communities of a network that is built in memory. */
@Component
public final class Client {
    private static final List<String> FAMILIES = List.of("a", "b", "c", "d");
    private static final int MEMBERS = 6;

    @Activate
    public Client(@Reference Pipeline pipeline) {
        NetworkBuilder village = Network.builder();
        FAMILIES.forEach(family -> addFamily(village, family));
        village.link("a0", "b1").link("b0", "c1").link("c0", "d1");
        System.out.println(pipeline.detect(village.build()).count() + " communities");
    }

    private static void addFamily(NetworkBuilder village, String family) {
        for (int older = 0; older < MEMBERS; older++) {
            for (int younger = older + 1; younger < MEMBERS; younger++) {
                village.link(family + older, family + younger);
            }
        }
    }
}
