/** Figures that judge a partition. */
@NullMarked
package org.blockline.support.score;

import org.jspecify.annotations.NullMarked;
