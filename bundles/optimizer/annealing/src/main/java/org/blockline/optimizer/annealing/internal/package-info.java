/** Optimizer annealing. */
@NullMarked
package org.blockline.optimizer.annealing.internal;

import org.jspecify.annotations.NullMarked;
