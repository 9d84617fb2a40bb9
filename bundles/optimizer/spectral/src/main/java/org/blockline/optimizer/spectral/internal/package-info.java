/** Optimizer spectral. */
@NullMarked
package org.blockline.optimizer.spectral.internal;

import org.jspecify.annotations.NullMarked;
