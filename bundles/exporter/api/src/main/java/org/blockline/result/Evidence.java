package org.blockline.result;

/** How sure it is that the network has communities at all. */
public enum Evidence {
    /** The communities clearly shorten the description of the network. */
    STRONG,
    /** They do not clearly shorten it, but the network is too small to rule them out. */
    WEAK,
    /** The network is large enough to tell, and chance explains it as well. */
    NONE
}
