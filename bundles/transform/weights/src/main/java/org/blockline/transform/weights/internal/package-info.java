/** Transforms negative and layers. */
@NullMarked
package org.blockline.transform.weights.internal;

import org.jspecify.annotations.NullMarked;
