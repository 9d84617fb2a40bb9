/** Moves that improve an ordering. */
@NullMarked
package org.blockline.support.order;

import org.jspecify.annotations.NullMarked;
