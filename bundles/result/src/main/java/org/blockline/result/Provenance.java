package org.blockline.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The finding that says which part of the method did what. */
@ProviderType
public interface Provenance {
    /** The objective's value for the optimizer's own ordering, before the communities were made runs. */
    double ownValue();

    /** The share of the nodes with links that did not end where the extractor or partitioner put them. */
    double moved();

    /** Each later part that changed that answer, in the order in which they did. */
    List<Amendment> amendments();

    /** Sentences for the user on why the evidence is what it is. */
    List<String> reasons();

    /** A change to the communities. */
    @ProviderType
    interface Amendment {
        /** refiner or criterion; or pipeline, for splitting what is not {@code connected}, for small {@code pieces} that stay whole, and for a chosen {@code level}. */
        String kind();

        /** The id of the part. */
        String id();

        /** How many communities it added; below 0 if it left fewer. */
        int added();

        /** The nodes that it moved. Of communities that merge or split, the largest part counts as staying. */
        int nodes();
    }
}
