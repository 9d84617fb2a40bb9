/** Optimizer multilevel. */
@NullMarked
package org.blockline.optimizer.multilevel.internal;

import org.jspecify.annotations.NullMarked;
