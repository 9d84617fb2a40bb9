package org.blockline.stage;

import org.osgi.annotation.versioning.ConsumerType;

/** Hears what a stage reports through its {@link Context}. It is called from any thread. */
@ConsumerType
public interface Listener {
    /** Hears nothing. */
    Listener DEAF = new Listener() {};

    /** The share of the stage's work that is done, from 0 to 1. */
    default void progress(double share) {}

    /** The best value of the objective so far. */
    default void reached(double value) {}

    /** A sentence for the warnings of the result. */
    default void warning(String message) {}

    /** The stage has asked for the value of a setting. One that it never asks for has no effect. */
    default void consulted(Setting<?> setting) {}
}
