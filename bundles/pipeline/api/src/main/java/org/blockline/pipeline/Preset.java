package org.blockline.pipeline;

import java.util.Map;
import org.blockline.stage.Stage;
import org.osgi.annotation.versioning.ConsumerType;

/** A named choice of stages and settings. Register one as a service, and {@code --preset} takes its id. */
@ConsumerType
public interface Preset extends Stage {
    /**
     * What differs from the default preset. A key is one of these:
     *
     * <ul>
     *   <li>a kind of stage, such as {@code optimizer} or {@code refiner}, with ids joined by commas, or {@code none};
     *   <li>{@code ID.NAME}, with the value of that setting;
     *   <li>{@code regroup}: whether the final ordering makes each community one run;
     *   <li>{@code pieces}: whether each connected piece is searched and judged on its own;
     *   <li>{@code plain}: whether the network is read as undirected, unweighted and of one mode.
     * </ul>
     */
    Map<String, String> choices();
}
