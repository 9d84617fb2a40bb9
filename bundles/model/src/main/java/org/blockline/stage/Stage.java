package org.blockline.stage;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A service that the pipeline finds by id. A stage is stateless and thread-safe, and gives the same result for the
 * same input and seed on any number of threads.
 */
@ConsumerType
public interface Stage {
    /** The name that users type: lower-case letters, digits and hyphens. */
    String id();

    /** One line for help. */
    String description();

    /** What users may set. Return the same objects each time: they are the keys for {@link Context#get}. */
    default List<Setting<?>> settings() {
        return List.of();
    }
}
