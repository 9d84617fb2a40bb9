package org.blockline.pipeline;

import java.util.List;
import org.blockline.model.Network;
import org.blockline.result.Detection;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs the stages. It is thread-safe. */
@ProviderType
public interface Pipeline {
    /** The stages that a run would find now, by kind and id. */
    List<ServiceInfo> services();

    /** A sentence for each installed stage that is faulty or hidden, and so missing from {@link #services}. */
    default List<String> problems() {
        return List.of();
    }

    /**
     * Starts a job, which keeps the services that are there now.
     *
     * @throws org.blockline.model.InputException for an unknown id, or a setting that is unknown or out of range
     */
    Job begin(Request request);

    /** The communities of a network at default settings. */
    default Detection detect(Network network) {
        return begin(Request.defaults()).detect(network);
    }
}
