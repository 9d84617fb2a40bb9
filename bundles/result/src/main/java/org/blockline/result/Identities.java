package org.blockline.result;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The finding that holds the numbers and names which communities took over from a partition that the user gave. */
@ProviderType
public interface Identities {
    /** The number to show for the community. No two share one, and some may be left out. */
    int number(int community);

    /** The name of the user's group, unless that was a number. */
    Optional<String> name(int community);
}
