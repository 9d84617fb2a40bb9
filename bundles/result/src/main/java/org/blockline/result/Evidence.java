package org.blockline.result;

/** How far the communities can be trusted. */
public enum Evidence {
    /** They beat chance, and come back when the network is changed a little. */
    STRONG,
    /** They are the best that were found, but chance may have made them, or other runs would draw other borders. */
    WEAK,
    /** Chance explains the network as well, or no gap parts it. */
    NONE
}
