package org.blockline.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The finding that says how each community's members differ from the other nodes in their attributes. */
@ProviderType
public interface Traits {
    /** The most telling first. There is none that chance would explain. */
    List<Trait> of(int community);

    /** How a trait sets the members apart. */
    enum Kind {
        /** A value is far more common among them. */
        CATEGORY,
        /** A number is far higher among them. */
        HIGH,
        /** A number is far lower among them. */
        LOW
    }

    /** One way in which a community differs. */
    @ProviderType
    interface Trait {
        /** The name of the node attribute. */
        String attribute();

        /** Whether it is a value, or a high or low number. */
        Kind kind();

        /** A category as the file has it, or else {@code high} or {@code low}. */
        String value();

        /** The share of the members that have the value, or their mean of the number. */
        double inside();

        /** The same for the nodes of all communities. */
        double overall();

        /** The trait in a few words, fit to name the community. */
        String name();
    }
}
