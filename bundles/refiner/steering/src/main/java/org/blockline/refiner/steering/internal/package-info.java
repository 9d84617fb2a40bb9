/** Bending the answer to what the user asked for. */
@NullMarked
package org.blockline.refiner.steering.internal;

import org.jspecify.annotations.NullMarked;
