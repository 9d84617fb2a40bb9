/** Starts Apache Felix with Blockline's bundles, for the command line or for a plain Java program. */
@NullMarked
package org.blockline.launcher;

import org.jspecify.annotations.NullMarked;
