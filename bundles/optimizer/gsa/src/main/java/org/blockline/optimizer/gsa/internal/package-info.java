/** Optimizer gsa. */
@NullMarked
package org.blockline.optimizer.gsa.internal;

import org.jspecify.annotations.NullMarked;
