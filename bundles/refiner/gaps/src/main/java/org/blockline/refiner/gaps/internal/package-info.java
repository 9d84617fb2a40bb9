/** Telling communities from patches: no community without a gap. */
@NullMarked
package org.blockline.refiner.gaps.internal;

import org.jspecify.annotations.NullMarked;
