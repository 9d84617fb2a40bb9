package org.blockline.result;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The finding that says what part each node plays, after Guimerà and Amaral (Nature 433, 895). Direction is ignored. */
@ProviderType
public interface Roles {
    /** 1 less the sum, over the communities, of the squared share of the node's link weight that goes there. Bridges score high. */
    double participation(int node);

    /** By how many standard deviations the node's link weight inside its community exceeds the mean there. Hubs score high. */
    double hubScore(int node);

    /** The few members with the most link weight inside the community, the strongest first. */
    List<Integer> leaders(int community);
}
