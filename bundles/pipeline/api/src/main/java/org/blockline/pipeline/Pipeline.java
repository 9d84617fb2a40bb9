package org.blockline.pipeline;

import java.util.List;
import java.util.Map;
import org.blockline.model.Network;
import org.blockline.result.Detection;
import org.osgi.annotation.versioning.ProviderType;

/** The service that runs the stages. It is thread-safe. */
@ProviderType
public interface Pipeline {
    /** The stages that a run would find now, by kind and id. */
    List<ServiceInfo> services();

    /** A sentence for each installed stage that is faulty or hidden, and so missing from {@link #services}, and for each key of the site's configuration that could never have an effect. */
    default List<String> problems() {
        return List.of();
    }

    /**
     * What the site's configuration gives, as it was written: its choices under {@code preset} and the names of the
     * kinds, and its values for the installed stages' settings under {@code KIND.ID.NAME}.
     */
    default Map<String, String> siteDefaults() {
        return Map.of();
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
