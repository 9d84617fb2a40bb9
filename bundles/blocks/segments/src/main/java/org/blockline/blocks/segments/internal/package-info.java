/** Block finder segments. */
@NullMarked
package org.blockline.blocks.segments.internal;

import org.jspecify.annotations.NullMarked;
