/** Removing groups that are too small to be communities. */
@NullMarked
package org.blockline.refiner.pruning.internal;

import org.jspecify.annotations.NullMarked;
