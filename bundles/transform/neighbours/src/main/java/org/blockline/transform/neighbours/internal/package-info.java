/** Transforms neighbours and distances. */
@NullMarked
package org.blockline.transform.neighbours.internal;

import org.jspecify.annotations.NullMarked;
